package dev.refrain.lsp;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own copy of {@link Projects#polygons}. */
abstract class OnPolygons {
  Folder folder;

  @BeforeEach
  void writeProject(@TempDir Path root) throws IOException {
    folder = Projects.polygons(root);
  }
}
