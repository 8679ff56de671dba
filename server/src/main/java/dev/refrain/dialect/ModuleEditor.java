package dev.refrain.dialect;

import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes exports and imports in a file's own style. Each method gives nothing where it cannot be
 * sure of the result, and no edits where none are needed.
 */
public interface ModuleEditor {
  /** For a dialect without modules. */
  ModuleEditor NONE = new ModuleEditor() {};

  /** Has the module that a file declares export one more name. */
  default Optional<List<TextEdit>> export(SyntaxTree file, String name) {
    return Optional.empty();
  }

  /** Has a file that imports a module above an offset get one more of its names, as it is. */
  default Optional<List<TextEdit>> importName(
      SyntaxTree file, int offset, String module, String name) {
    return Optional.empty();
  }

  /** Has a module import the module that another file declares. */
  default Optional<List<TextEdit>> importModule(SyntaxTree file, SyntaxTree imported) {
    return Optional.empty();
  }

  /** How a file writes a module's name, once it has been given that by the methods above. */
  default String spelling(SyntaxTree file, String module, String name) {
    return name;
  }

  /** Whether one more import is a small thing, because it brings in no name without a prefix. */
  default boolean importsQualified() {
    return false;
  }

  /** The text of an empty module at a path, like a model and with its imports of some modules. */
  default Optional<String> newModule(Path path, Source model, Set<String> imported) {
    return Optional.empty();
  }

  /** Takes out the imports whose last use an edit has removed, where that changes nothing else. */
  default List<TextEdit> dropUnused(SyntaxTree before, SyntaxTree after, List<Source> project) {
    return List.of();
  }

  /** The offset after which a definition sees all that a file defines; -1 if there is none. */
  default int end(SyntaxTree file) {
    return file.text().length();
  }

  /** Whether a module's interface is laid down elsewhere, and so must not grow. */
  default boolean isStandardised(String module) {
    return false;
  }
}
