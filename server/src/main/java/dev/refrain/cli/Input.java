package dev.refrain.cli;

import dev.refrain.project.TextFile;
import java.nio.file.Path;

/**
 * A file that a command works on.
 *
 * @param file with its path as the user would write it
 * @param name its path below the folder that was given, or its base name if it was given itself
 */
record Input(TextFile file, Path name) {
  Path path() {
    return file.path();
  }
}
