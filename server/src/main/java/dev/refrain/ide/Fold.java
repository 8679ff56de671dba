package dev.refrain.ide;

import dev.refrain.dialect.Source;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Lines that an editor can fold away: a list, a long comment, or a run of comment lines.
 *
 * <pre>
 * (define (f x)       (define (f x) ...
 *   (g x))
 * </pre>
 *
 * @param firstLine counted from zero, like the last
 */
public record Fold(int firstLine, int lastLine, boolean comment) {
  /** In text order, and only the longest of those that start on one line. */
  public static List<Fold> in(Source source) {
    String text = source.text();
    LineIndex lines = new LineIndex(text);
    Map<Integer, Fold> folds = new TreeMap<>();
    Consumer<Fold> keep =
        fold -> {
          if (fold.firstLine < fold.lastLine) {
            folds.merge(fold.firstLine, fold, (a, b) -> a.lastLine < b.lastLine ? b : a);
          }
        };
    Fold run = null;
    for (PlacedForm placed : source.tree().forms()) {
      Node datum = placed.form().datum();
      if (datum != null) {
        datum.forEach(node -> keep.accept(of(lines, placed.span(node), false)));
      }
      for (Span inForm : placed.form().comments()) {
        Span span = inForm.shift(placed.offset());
        Fold fold = of(lines, span, true);
        if (source.tree().lexicon().endsLine(span.of(text))
            && Lines.startsLine(text, span.start())) {
          if (run != null && run.lastLine + 1 == fold.firstLine) {
            fold = new Fold(run.firstLine, fold.lastLine, true);
          }
          run = fold;
        }
        keep.accept(fold);
      }
    }
    return List.copyOf(folds.values());
  }

  private static Fold of(LineIndex lines, Span span, boolean comment) {
    return new Fold(
        lines.position(span.start()).line(), lines.position(span.end()).line(), comment);
  }
}
