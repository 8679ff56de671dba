package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java's options stand in one folder, so that the ways to start it cannot drift apart. */
class LaunchersTest {
  private static final String RELEASE = "server/src/release/";

  @ParameterizedTest
  @ValueSource(
      strings = {
        RELEASE + "bin/refrain",
        RELEASE + "bin/refrain.cmd",
        "vscode-extension/src/java.ts"
      })
  void noneHasOptionsOfItsOwnAndAllMindTheSameLimits(String launcher) throws IOException {
    String text = Files.readString(Folder.CHECKOUT.path(launcher));

    // Only the class-data archive is one launcher's own.
    assertThat(found("(-X[\\w:+-]+)", text)).allMatch(it -> it.matches("-Xmx|.*([Ss]hare|Dump).*"));
    assertThat(text)
        .contains(
            "common",
            "-Xmx",
            "MaxHeapSize",
            "JAVA_TOOL_OPTIONS",
            "JDK_JAVA_OPTIONS",
            "_JAVA_OPTIONS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin/refrain", "bin/refrain.cmd"})
  void eachChoosesAmongAllTheHeaps(String launcher) throws IOException {
    String text = Files.readString(Folder.CHECKOUT.path(RELEASE + launcher));

    try (Stream<Path> files = Files.list(Folder.CHECKOUT.path(RELEASE + "options"))) {
      assertThat(found("(?i)\\bheap='?(\\w+)", text))
          .hasSameElementsAs(
              found("heap-(\\w+)", files.map(Path::getFileName).toList().toString()));
    }
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(it -> it.group(1)).toList();
  }
}
