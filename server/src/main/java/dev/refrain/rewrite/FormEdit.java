package dev.refrain.rewrite;

import dev.refrain.egraph.Prover;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.List;

/**
 * The checked rewriting of one form. Offsets count from the start of the form.
 *
 * @param saving in atoms, measured on the new text
 * @param claim what the equations must show for the form to mean the same
 */
public record FormEdit(List<TextEdit> edits, List<Call> calls, int saving, Prover.Claim claim) {
  /** A site, the call written there, and the equations that this relies on. */
  public record Call(Span span, String text, List<String> equations) {}
}
