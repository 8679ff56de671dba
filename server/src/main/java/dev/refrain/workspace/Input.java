package dev.refrain.workspace;

import dev.refrain.project.TextFile;
import java.nio.file.Path;

/**
 * A file that a command works on.
 *
 * @param file with its path as the user would write it
 * @param folder the real path of the folder that was given, or of the one that holds a given file
 * @param name its path below that folder
 */
public record Input(TextFile file, Path folder, Path name) {
  public Path path() {
    return file.path();
  }
}
