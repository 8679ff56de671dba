package dev.refrain.refactor.edit;

import dev.refrain.language.Entry;
import dev.refrain.language.Expr;
import java.util.Objects;

/** A call of a new function and the form it is in, from which names are taken. */
record Example(Entry entry, Piece call) {
  Expr site() {
    return Objects.requireNonNull(call.source);
  }
}
