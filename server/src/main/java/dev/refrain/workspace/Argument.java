package dev.refrain.workspace;

import static java.util.Objects.requireNonNull;

import dev.refrain.project.RealPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One PATH of the command line.
 *
 * @param written the folder as it was typed; for a file, the folder that holds it
 * @param folder the same, absolute and with links resolved
 * @param path the folder again, or the file in it
 * @param output the real path of the folder that {@code --out} names
 */
record Argument(Path written, Path folder, Path path, @Nullable Path output) {
  static Argument of(Path typed, @Nullable Path output) {
    boolean isFolder = Files.isDirectory(typed);
    Path written = isFolder ? typed : typed.resolveSibling("");
    Path folder = RealPaths.of(written);
    return new Argument(
        written,
        folder,
        isFolder ? folder : folder.resolve(requireNonNull(typed.getFileName())),
        output == null ? null : RealPaths.of(output));
  }

  boolean isFolder() {
    return path.equals(folder);
  }

  /** Whether an absolute path is what an earlier run left in the output folder. */
  boolean isEarlierOutput(Path other) {
    return output != null && other.startsWith(output) && !folder.startsWith(output);
  }

  /** An absolute path, spelled from this argument, so that messages name it as the user would. */
  Path shown(Path absolute) {
    Path spelled = written.resolve(folder.relativize(absolute)).normalize();
    return RealPaths.of(spelled).equals(RealPaths.of(absolute)) ? spelled : absolute;
  }
}
