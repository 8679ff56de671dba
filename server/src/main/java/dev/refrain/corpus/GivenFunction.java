package dev.refrain.corpus;

import dev.refrain.term.Term;

/**
 * A function of a library that was learned before.
 *
 * @param text the body as it was given
 * @param body in which other functions are primitives, and every parameter is a plain one
 */
record GivenFunction(String name, int arity, String text, Term body) {
  GivenFunction withBody(Term other) {
    return new GivenFunction(name, arity, text, other);
  }
}
