package dev.refrain.cli;

import static java.util.Objects.requireNonNull;

import dev.refrain.project.RealPaths;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One PATH of the command line.
 *
 * @param written the folder as it was typed; for a file, the folder that holds it
 * @param folder the same, absolute and with links resolved
 * @param path the folder again, or the file in it
 */
record Argument(Path written, Path folder, Path path) {
  static Argument of(Path typed) {
    boolean isFolder = Files.isDirectory(typed);
    Path written = isFolder ? typed : typed.resolveSibling("");
    Path folder = RealPaths.of(written);
    return new Argument(
        written, folder, isFolder ? folder : folder.resolve(requireNonNull(typed.getFileName())));
  }

  boolean isFolder() {
    return path.equals(folder);
  }

  /** An absolute path, spelled from this argument, so that messages name it as the user would. */
  Path shown(Path absolute) {
    Path spelled = written.resolve(folder.relativize(absolute)).normalize();
    return RealPaths.of(spelled).equals(RealPaths.of(absolute)) ? spelled : absolute;
  }
}
