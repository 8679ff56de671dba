package dev.refrain.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.testing.Guile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Learns copies of SLIB and of Guile's own library. A syntax error would make {@code learn} refuse.
 */
class InstalledSchemeTest extends Cli {
  private static final Folder DRIVERS =
      Folder.CHECKOUT.folder("server/src/test/resources/scheme/slib");
  private static final String HOST = "host.scm";
  private static final String READ_EACH =
      """
      (for-each (lambda (file)
                  (call-with-input-file file
                    (lambda (port) (while (not (eof-object? (read port))))))
                  (display "."))
                (cdr (command-line)))
      """;

  static Stream<Path> libraries() {
    return Stream.of(Guile.SLIB, Guile.LIBRARY);
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void everyRewrittenFileStillReads(Path library) throws Exception {
    Guile.copyInstalled(library, root);
    Map<String, String> before = folder.contents();
    refrain("learn", root, "--write").done();

    Map<String, String> rewritten = folder.contents();
    rewritten.entrySet().removeAll(before.entrySet());
    List<String> command = new ArrayList<>(List.of("-c", READ_EACH));
    command.addAll(rewritten.keySet());
    assertThat(Guile.run(root, command.toArray(String[]::new)))
        .hasSize(rewritten.size())
        .hasSizeGreaterThan(5);
  }

  @Test
  void rewrittenSlibModulesPrintTheSame() throws Exception {
    Guile.copyInstalled(Guile.SLIB, root);
    Map<String, String> printed = new HashMap<>();
    for (String module : DRIVERS.contents().keySet()) {
      if (!module.equals(HOST)) {
        printed.put(module, drive(module));
      }
    }
    Outcome learned = refrain("learn", root, "--write", "--json");
    learned.done();
    List<String> names =
        learned.json().getAsJsonArray("abstractions").asList().stream()
            .map(function -> function.getAsJsonObject().get("name").getAsString())
            .toList();

    List<String> reached = new ArrayList<>();
    for (String module : printed.keySet()) {
      assertThat(drive(module)).as(module).isNotBlank().isEqualTo(printed.get(module));
      if (reachesNewCode(module, names)) {
        reached.add(module);
      }
    }
    assertThat(reached).hasSizeGreaterThanOrEqualTo(6);
  }

  /** Makes a module's new functions announce themselves, and listens. */
  private boolean reachesNewCode(String module, List<String> names)
      throws IOException, InterruptedException {
    String text = Files.readString(folder.path(module), ISO_8859_1);
    String traced = text;
    for (String name : names) {
      traced =
          traced.replaceFirst(
              "\\(define \\(" + Pattern.quote(name) + "( [^()]*)?\\)", "$0 (show 'new-code-runs)");
    }
    Files.writeString(folder.path(module), traced, ISO_8859_1);
    boolean reached = drive(module).contains("new-code-runs");
    Files.writeString(folder.path(module), text, ISO_8859_1);
    return reached;
  }

  private String drive(String module) throws IOException, InterruptedException {
    return Guile.run(root, "-l", DRIVERS.path(HOST).toString(), DRIVERS.path(module).toString());
  }
}
