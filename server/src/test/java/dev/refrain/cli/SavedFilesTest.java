package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However files were saved, they give the same result and are written back the same way. */
class SavedFilesTest extends Cli {
  private static final Map<String, String> ENDINGS = Map.of("LF", "\n", "CRLF", "\r\n", "CR", "\r");
  private static final Map<String, String> FILES =
      Map.of(
          "my code.RFN",
              "; café €\n"
                  + site(5)
                  + "\f\n\t"
                  + site(6)
                  + "(frame (border black thin) (padding 1 2 3 4) (title (bold (label 7))))",
          "a.Rewrites", "// é\nswap: (border ?a ?b) => (border ?b ?a)\n",
          "refrain.json", "{\n\"maxArity\": 1}\n",
          "corpus.json", "[\n\"(é a b c d 1)\",\n\"(é a b c d 2)\"]\n");

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, LF",
    "UTF-8, false, CRLF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "UTF-16LE, false, LF",
    "windows-1252, false, CRLF"
  })
  void givesTheCleanResult(Charset charset, boolean marked, String ending) throws IOException {
    Folder clean = folder.folder("clean");
    Folder saved = folder.folder("saved");
    Function<String, byte[]> save =
        text ->
            ((marked ? "\uFEFF" : "") + text.replace("\n", ENDINGS.getOrDefault(ending, "")))
                .getBytes(charset);
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      clean.write(file.getKey(), file.getValue());
      Files.write(saved.write(file.getKey(), ""), save.apply(file.getValue()));
    }
    assertThat(refrain("learn", saved.path("corpus.json"), "--json"))
        .isEqualTo(refrain("learn", clean.path("corpus.json"), "--json"));
    assertThat(refrain("learn", saved.root(), "--write").done())
        .contains("swap")
        .isEqualTo(refrain("learn", clean.root(), "--write").done());
    assertThat(saved.path("my code.RFN")).hasBinaryContent(save.apply(clean.read("my code.RFN")));
  }
}
