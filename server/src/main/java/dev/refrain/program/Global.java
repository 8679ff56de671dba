package dev.refrain.program;

import dev.refrain.dialect.Definition;
import dev.refrain.term.Symbol;
import dev.refrain.text.Location;
import java.util.List;

/** A definition and the form that holds it. */
public record Global(Entry entry, Definition definition, Symbol symbol) {
  public String name() {
    return definition.name().text();
  }

  /**
   * What its calls run: itself, or one function for each number of arguments. Such a part may be
   * called, but does not stand for the name.
   */
  public List<Global> arities() {
    return definition.arities().isEmpty()
        ? List.of(this)
        : definition.arities().stream().map(it -> new Global(entry, it, symbol)).toList();
  }

  /** Where the name is written in the definition. */
  public Location location() {
    return entry.locate(definition.name().span());
  }
}
