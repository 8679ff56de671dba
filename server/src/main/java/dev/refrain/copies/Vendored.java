package dev.refrain.copies;

import dev.refrain.program.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Tells the files that a project has copied from another, and that its next update will replace.
 */
public final class Vendored {
  private static final Set<String> FOLDERS =
      Set.of("vendor", "vendored", "inlined", "third-party", "third_party", "upstream");

  private final List<Path> files;

  public Vendored(Program program) {
    files = List.copyOf(program.paths());
  }

  /** A folder that holds every file is the project itself, whatever it is called. */
  public boolean holds(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Path around = folder;
      if (FOLDERS.contains(String.valueOf(folder.getFileName()))
          && files.stream().anyMatch(other -> !other.startsWith(around))) {
        return true;
      }
    }
    return false;
  }
}
