package dev.refrain.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Guile as the judge of what a Scheme program means. A test that needs it skips without it. */
public final class Guile {
  public static final Path SLIB = Path.of("/usr/share/slib");
  public static final Path LIBRARY = Path.of("/usr/share/guile/3.0");

  private Guile() {}

  /** Runs Guile in a folder, and returns what it prints. It must succeed. */
  public static String run(Path folder, String... arguments)
      throws IOException, InterruptedException {
    Runner.GUILE.assumeInstalled();
    List<String> command = new ArrayList<>(List.of("guile", "--no-auto-compile"));
    command.addAll(List.of(arguments));
    return Outcome.of(folder, "", command.toArray(String[]::new)).done();
  }

  /** Copies the Scheme files of an installed library, which the test skips without. */
  public static void copyInstalled(Path library, Path to) throws IOException {
    assumeTrue(Files.isDirectory(library), library + " is not installed");
    try (Stream<Path> paths = Files.walk(library)) {
      for (Path file : paths.filter(path -> path.toString().endsWith(".scm")).toList()) {
        Path copy = to.resolve(library.relativize(file));
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        Files.copy(file, copy);
      }
    }
  }
}
