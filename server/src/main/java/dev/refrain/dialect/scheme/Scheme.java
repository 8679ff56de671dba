package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Header;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Plugin;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.scheme.forms.SchemeTable;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * R7RS-small, tolerant of the extensions of Guile and Chez. What it cannot be sure of is opaque.
 */
public final class Scheme implements Plugin {
  private final FormTable table;

  public Scheme(DialectFile file) {
    table = new FormTable(file, SchemeTable.PIECES);
  }

  @Override
  public Lexicon lexicon() {
    return ReaderChoice.ANY;
  }

  @Override
  public List<Source> read(Map<Path, String> texts, Function<Path, @Nullable Source> previous) {
    return Readers.read(texts, previous);
  }

  @Override
  public boolean isName(String spelling) {
    return SchemeAtoms.isName(spelling);
  }

  @Override
  public boolean isPortableName(String spelling, Lexicon file) {
    return SchemeAtoms.isPortableName(spelling, Implementation.of(file));
  }

  @Override
  public boolean hasForm(String name) {
    return table.keywords().contains(name) || Standard.isSyntax(name);
  }

  @Override
  public ModuleSystem modules() {
    return SchemeModules.INSTANCE;
  }

  @Override
  public Lowering lowering(Source file, Environment environment) {
    return SchemeLowering.of(table, file.tree(), environment);
  }

  @Override
  public @Nullable Header header(Node definition, Node name) {
    if (definition.size() < 2 || definition.head().equals("define-values")) {
      return null;
    }
    Node target = definition.child(1);
    if (target.isList()) {
      return target.size() > 0 && target.child(0).equals(name)
          ? header(name, target.from(1))
          : null;
    }
    Node value = definition.child(definition.size() - 1);
    if (!target.equals(name) || !value.head().matches("lambda\\*?") || value.size() < 2) {
      return null;
    }
    Node formals = value.child(1);
    return header(
        name, formals.isList() ? formals.children() : List.of(formals.implying("."), formals));
  }

  private static Header header(Node name, List<Node> formals) {
    return Header.of(name, formals, it -> it.matches("\\.|#[:!]rest"), it -> it.matches("#[:!].*"));
  }
}
