package dev.refrain.ide;

import dev.refrain.dialect.Source;
import dev.refrain.program.Nodes;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The steps by which a selection grows.
 *
 * <pre>
 * (f (g a| b))        a, then g a b, (g a b), f (g a b) and the whole form
 * </pre>
 */
public final class Selection {
  private Selection() {}

  /** Innermost first, each inside the next. Outside any form it is just the cursor. */
  public static List<Span> around(Source source, int offset) {
    PlacedForm placed = source.tree().formAt(offset);
    if (placed == null) {
      return List.of(Span.at(offset));
    }
    int at = offset - placed.offset();
    Form form = placed.form();
    Node datum = form.datum();
    List<Span> spans = new ArrayList<>(List.of(new Span(0, form.text().length())));
    for (Node node : datum == null ? List.<Node>of() : Nodes.around(datum, Span.at(at))) {
      spans.add(node.span());
      if (node.size() > 1) {
        spans.add(new Span(node.child(0).start(), node.child(node.size() - 1).end()));
      }
    }
    form.comments().stream().filter(it -> it.start() < at && at < it.end()).forEach(spans::add);
    return spans.stream()
        .filter(span -> span.touches(at))
        .distinct()
        .sorted(Comparator.comparingInt(Span::length))
        .map(span -> span.shift(placed.offset()))
        .toList();
  }
}
