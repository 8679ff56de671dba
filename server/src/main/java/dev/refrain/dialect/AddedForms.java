package dev.refrain.dialect;

import dev.refrain.term.Symbol;
import dev.refrain.text.WordSet;

/** Makes keywords of the heads that a project's file adds to a language with a plug-in. */
record AddedForms(Environment project, WordSet heads) implements Environment.Layer {
  @Override
  public Meaning meaning(String name) {
    return asDeclared(name, project.meaning(name));
  }

  @Override
  public Meaning meaning(String name, Symbol.Namespace namespace) {
    Meaning found = project.meaning(name, namespace);
    boolean head = heads.has(name) && found.equals(project.meaning(name));
    return head ? asDeclared(name, found) : found;
  }

  private Meaning asDeclared(String name, Meaning found) {
    Symbol symbol = found.symbol();
    return !heads.has(name)
        ? found
        : new Meaning.Keyword(
            symbol.isHomeless()
                ? new Symbol(Symbol.TOP_LEVEL, symbol.namespace(), symbol.name())
                : symbol,
            name);
  }

  @Override
  public Environment home(Symbol symbol) {
    return new AddedForms(project.home(symbol), heads);
  }
}
