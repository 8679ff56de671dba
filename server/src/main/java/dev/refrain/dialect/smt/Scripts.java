package dev.refrain.dialect.smt;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Outline;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * No script sees another, and each has its names from their declarations to the end of their
 * scopes.
 */
final class Scripts implements ModuleSystem {
  private static final Declared.Value FUNCTION =
      new Declared.Value(Effect.VALUE, Effect.PURE, false, false);

  private final SmtLib language;

  Scripts(SmtLib language) {
    this.language = language;
  }

  @Override
  public boolean isolatesFiles() {
    return true;
  }

  @Override
  public boolean hasUnseenNeighbours() {
    return false;
  }

  @Override
  public boolean takesLibraryAsLoaded() {
    return false;
  }

  @Override
  public Outline outline(SyntaxTree file) {
    return Outline.PLAIN;
  }

  @Override
  public Declarations declare(List<Stretch> stretches) {
    Map<String, Declared> names = new HashMap<>();
    Map<String, List<Node>> forms = new HashMap<>();
    for (Stretch stretch : stretches) {
      Script script = language.script(stretch.file().tree());
      Declared declared = new Declared(FUNCTION, List.of(stretch.file().path()));
      for (Node command : stretch.members()) {
        for (Node name : script.declaredBy(command)) {
          names.put(name.text(), declared);
          forms.computeIfAbsent(name.text(), unseen -> new ArrayList<>()).add(command);
        }
      }
    }
    return new Declarations(new Declarations.Facts(names, Set.of(), Set.of(), Map.of()), forms);
  }

  @Override
  public Meaning undefined(String name) {
    Symbol symbol = Symbol.topLevel(name);
    return language.hasForm(name)
        ? new Meaning.Keyword(symbol, name)
        : new Meaning.Value(symbol, Effect.VALUE, Effect.PURE);
  }

  @Override
  public boolean isKnownAt(SyntaxTree file, int offset, String word) {
    Script script = language.script(file);
    return script.count(word) == 0
        || !script.functions(word, script.scopes.timeAt(offset)).isEmpty();
  }
}
