package dev.refrain.rewrite;

import dev.refrain.egraph.Prover;
import dev.refrain.term.Guess;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.List;

/**
 * The checked rewriting of one form. Offsets count from the start of the form.
 *
 * @param saving in atoms, measured on the new text
 * @param claim what the equations must show for the form to mean the same
 * @param moved the guessed uses that leave it
 */
public record FormEdit(
    List<TextEdit> edits, List<Call> calls, int saving, Prover.Claim claim, List<Guess> moved) {
  /** A site, the call written there, and the equations that this relies on. */
  public record Call(Span span, String text, List<String> equations) {}
}
