package dev.refrain.program;

import dev.refrain.dialect.Definition;
import dev.refrain.term.Symbol;
import dev.refrain.text.Location;

/** A definition and the form that holds it. */
public record Global(Entry entry, Definition definition, Symbol symbol) {
  public String name() {
    return definition.name().text();
  }

  /** Where the name is written in the definition. */
  public Location location() {
    return entry.locate(definition.name().span());
  }
}
