package dev.refrain.naming;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.rewrite.Alignment;
import java.util.Objects;

/** A call of a new function and the form it is in, from which names are taken. */
public record Example(Entry entry, Alignment call) {
  public Expr site() {
    return Objects.requireNonNull(call.source);
  }
}
