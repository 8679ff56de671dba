package dev.refrain.dialect.rfn;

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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All files share one top level, and any name that they do not define is a primitive. */
final class RfnModules implements ModuleSystem {
  static final RfnModules INSTANCE = new RfnModules();

  static final Set<String> KEYWORDS =
      Set.of("define", "lambda", "let", "let*", "if", "cond", "else", "and", "or", "quote");

  private RfnModules() {}

  @Override
  public boolean hasOneTopLevel() {
    return true;
  }

  @Override
  public Outline outline(SyntaxTree file) {
    return Outline.PLAIN;
  }

  /**
   * Naming a global may fail if it is a constant, which may be under evaluation, or a function that
   * its file names while loading, above its definition.
   */
  @Override
  public Declarations declare(List<Stretch> files) {
    Map<String, Declared> names = new HashMap<>();
    Map<String, List<Node>> forms = new HashMap<>();
    for (Stretch file : files) {
      List<Node> unscanned = new ArrayList<>();
      Set<String> namedAbove = new HashSet<>();
      for (Node form : file.members()) {
        Node target = form.head().equals("define") && form.size() > 1 ? form.child(1) : null;
        if (target == null || target.isAtom()) {
          unscanned.add(form);
        } else {
          unscanned.forEach(above -> above.forEach(node -> namedAbove.add(node.text())));
          unscanned.clear();
        }
        String name = target == null ? "" : target.isAtom() ? target.text() : target.head();
        if (target != null && !name.isEmpty() && !KEYWORDS.contains(name)) {
          boolean unready = target.isAtom() || namedAbove.contains(name);
          Declared.Value value =
              new Declared.Value(unready ? Effect.PURE : Effect.VALUE, Effect.PURE, false, false);
          names.merge(
              name,
              new Declared(value, List.of(file.file().path())),
              (first, again) -> unready ? new Declared(value, first.files()) : first);
          forms.computeIfAbsent(name, unseen -> new ArrayList<>()).add(form);
        }
      }
    }
    return new Declarations(new Declarations.Facts(names, Set.of(), Set.of(), Map.of()), forms);
  }

  @Override
  public Meaning undefined(String name) {
    Symbol symbol = Symbol.topLevel(name);
    return KEYWORDS.contains(name)
        ? new Meaning.Keyword(symbol, name)
        : new Meaning.Value(symbol, Effect.VALUE, Effect.PURE);
  }
}
