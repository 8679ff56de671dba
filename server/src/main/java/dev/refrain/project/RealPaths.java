package dev.refrain.project;

import java.io.IOException;
import java.nio.file.Path;

/** Tells when two paths are one file. */
public final class RealPaths {
  private RealPaths() {}

  /** The absolute path with symbolic links resolved, as far as it exists. */
  public static Path of(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path absolute = path.toAbsolutePath();
      Path parent = absolute.getParent();
      return parent == null ? absolute : of(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
