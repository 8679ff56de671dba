package dev.refrain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a command ended, and what it printed. */
public record Outcome(int status, String out, String err) {
  /** Runs a process in a folder, with this on its standard input. */
  public static Outcome of(Path folder, String input, String... command)
      throws IOException, InterruptedException {
    Folder streams = new Folder(Files.createTempDirectory("refrain-streams"));
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(streams.write("in", input).toFile())
            .redirectOutput(streams.path("out").toFile())
            .redirectError(streams.path("err").toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ends").isTrue();
      return new Outcome(process.exitValue(), read(streams.path("out")), read(streams.path("err")));
    } finally {
      process.destroyForcibly();
      for (String name : new String[] {"in", "out", "err", ""}) {
        Files.delete(streams.path(name));
      }
    }
  }

  /** The output, once the command is seen to have succeeded. */
  public String done() {
    assertThat(status).as("the exit status, after %s%s", out, err).isZero();
    return out;
  }

  /** The one line of a refusal. */
  public String refusal() {
    assertThat(status).as("the exit status, after %s%s", out, err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1);
    return err.strip();
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
