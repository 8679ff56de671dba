package dev.refrain.term;

import java.util.List;

/**
 * Something beside its text that decides what an operator does, such as the static types of its
 * operands. Operators with different premises are different, so no edit can change one unnoticed.
 *
 * @param about a phrase to follow "could change"
 */
public record Premise(String about, List<String> facts) {
  public Premise {
    facts = List.copyOf(facts);
  }
}
