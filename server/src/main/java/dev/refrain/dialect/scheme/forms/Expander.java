package dev.refrain.dialect.scheme.forms;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.macros.Operands;
import dev.refrain.dialect.macros.Unreadable;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Expands the macros in one use, with hygiene. A name that a template brings in gets the mark of
 * its expansion, so that it binds no other name, and means what it does where the macro is defined.
 * The others mean what they do at the use.
 */
final class Expander implements Environment.Layer {
  private static final int MAX_STEPS = 100;
  private static final int MAX_NODES = 20_000;

  final Operands operands;

  /** The names as an expansion sees them. */
  final Names names;

  private final Names use;
  private final List<Environment> homes = new ArrayList<>();

  private int steps;
  private int nodes;

  Expander(Node form, Names use) {
    this.use = use;
    operands = new Operands(form, use);
    names = new Names(use.semantics(), this);
  }

  /** Expands a list from a template for as long as its head is a macro. */
  Node expanded(Node form) {
    Node node = form;
    while (!operands.has(node)
        && names.hasGlobalHead(node)
        && names.meaning(node.head()) instanceof Meaning.Macro macro) {
      Environment home = home(macro.symbol());
      SyntaxRules rules =
          SyntaxRules.of(definitions(macro.symbol()), new Names(names.semantics(), home));
      operands.spell(node.child(0));
      node = rules.expand(node, new RuleMatcher(node, rules, names, operands), next(home));
      spend(node);
      if (++steps > MAX_STEPS) {
        throw new Unreadable("takes too long to expand");
      }
    }
    return node;
  }

  private void spend(Node node) {
    if (++nodes > MAX_NODES) {
      throw new Unreadable("takes too long to expand");
    }
    if (!operands.has(node)) {
      node.children().forEach(this::spend);
    }
  }

  /** What marks the leaves of one expansion of a macro from some home. */
  private UnaryOperator<Node> next(Environment home) {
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
