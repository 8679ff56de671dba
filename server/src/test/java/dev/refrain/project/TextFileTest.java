package dev.refrain.project;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.text.InputException;
import dev.refrain.text.Limits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final Path NAME = Path.of("a.rfn");

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "Windows-1252, false"
  })
  void readsAndWritesBack(String charset, boolean marked) {
    String text = "(café \"5 €\")\r\n\t; “quoted”\r\f(x)";
    byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
    TextFile file = TextFile.decode(NAME, bytes);
    assertThat(file.text()).isEqualTo(text);
    assertThat(file.encoding().name()).isEqualTo(charset);
    assertThat(file.encoding().marked()).isEqualTo(marked);
    assertThat(file.bytes()).isEqualTo(bytes);
  }

  @Test
  void whateverIsReadIsWrittenBackByteForByte() {
    Random random = new Random(1);
    for (int i = 0; i < 2_000; i++) {
      byte[] bytes = new byte[1 + 2 * random.nextInt(20)];
      random.nextBytes(bytes);
      bytes[0] = '(';
      assertThat(TextFile.decode(NAME, bytes).bytes()).isEqualTo(bytes);
    }
  }

  @Test
  void refusesAFileThatIsNotWhatItsMarkSays() {
    byte[] whole = "\uFEFF(a)\n(b)".getBytes(UTF_16LE);
    assertThatThrownBy(() -> TextFile.decode(NAME, Arrays.copyOf(whole, whole.length - 1)))
        .hasMessage("a.rfn:2:3: this is not valid UTF-16LE");
  }

  @Test
  void refusesTextThatItsEncodingCannotHold() {
    assertThatThrownBy(() -> new TextFile(NAME, "(λ x)", Encoding.GUESSED).bytes())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'λ', which Windows-1252 cannot hold");
  }

  @Test
  void readsUpToTheLimit(@TempDir Path folder) throws IOException {
    Path path = folder.resolve(NAME);
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(Limits.MAX_FILE_BYTES);
      assertThat(TextFile.read(path).text().length()).isEqualTo(Limits.MAX_FILE_BYTES);
      file.setLength(Limits.MAX_FILE_BYTES + 1);
      assertThatThrownBy(() -> TextFile.read(path)).hasMessageEndingWith("the limit of 32 MB");
    }
  }
}
