package dev.refrain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The setting of the command line's tests: an empty folder, and a way to run a command. */
public abstract class Cli {
  @TempDir Path root;
  Folder folder;

  @BeforeEach
  void wrapFolder() {
    folder = new Folder(root);
  }

  public static Outcome refrain(Object... arguments) {
    return run(/* terminal= */ false, arguments);
  }

  static Outcome answering(String input, Object... arguments) {
    return run(/* terminal= */ false, input, arguments);
  }

  static Outcome run(boolean terminal, Object... arguments) {
    return run(terminal, "", arguments);
  }

  static Outcome answeringOnATerminal(String input, Object... arguments) {
    return run(/* terminal= */ true, input, arguments);
  }

  private static Outcome run(boolean terminal, String input, Object[] arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, false, UTF_8),
            new PrintStream(err, false, UTF_8),
            terminal);
    int status =
        Main.run(streams, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Path sample(String name) {
    return Folder.CHECKOUT.path("samples/" + name);
  }

  Folder copySample(String name, String to) throws IOException {
    Folder sample = new Folder(sample(name));
    for (String file : sample.contents().keySet()) {
      folder.folder(to).write(file, sample.read(file));
    }
    return folder.folder(to);
  }

  /** A program whose shape is worth a function as soon as there are two. */
  static String site(int n) {
    return "(frame (border thin black) (padding 1 2 3 4) (title (bold (label " + n + "))))\n";
  }

  static int figure(Outcome learned, String key) {
    learned.done();
    return learned.json().get(key).getAsInt();
  }

  /** Runs a command that must refuse and leave every file as it is. Paths are cut to the folder. */
  String refusal(Object... arguments) {
    Map<String, String> before = folder.contents();
    String line = refrain(arguments).refusal();
    assertThat(folder.contents()).isEqualTo(before);
    return line.replace(root + "/", "");
  }
}
