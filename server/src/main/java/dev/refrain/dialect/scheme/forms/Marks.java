package dev.refrain.dialect.scheme.forms;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Names;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Hygiene. A name that a template brings in gets the mark of its expansion, so that it binds no
 * other name, and means what it does where the macro is defined. The others mean what they do at
 * the use.
 */
final class Marks implements Environment.Layer {
  private final Names use;
  private final List<Environment> homes = new ArrayList<>();

  Marks(Names use) {
    this.use = use;
  }

  /** What marks the leaves of one expansion of a macro from some home. */
  UnaryOperator<Node> next(Environment home) {
    String mark = Names.MARK + Integer.toString(homes.size());
    homes.add(home);
    return leaf -> leaf.withText(use.semantics().isName(leaf) ? leaf.text() + mark : leaf.text());
  }

  @Override
  public Meaning meaning(String name, Symbol.Namespace namespace) {
    int mark = name.indexOf(Names.MARK);
    if (mark >= 0) {
      return homes.get(Integer.parseInt(name.substring(mark + 1))).meaning(name.substring(0, mark));
    }
    return use.isLocal(name)
        ? new Meaning.Value(Symbol.topLevel(name), Effect.READS, Effect.WRITES)
        : use.meaning(name);
  }

  @Override
  public boolean keepsLiterals(String name) {
    return project().keepsLiterals(Names.spelling(name));
  }

  @Override
  public Environment project() {
    return use.environment();
  }
}
