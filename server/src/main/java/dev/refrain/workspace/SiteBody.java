package dev.refrain.workspace;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Aligner;
import dev.refrain.syntax.Node;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A site's text with a name for each argument: the body of its function before any tidying.
 *
 * @param parameters the names in the holes
 */
record SiteBody(String text, Set<String> parameters) {
  /**
   * Empty if the site does not spell the pattern out.
   *
   * @param asBinders whether an argument that is bound to a variable goes by that variable's name
   */
  static Optional<SiteBody> of(
      Program program, Abstraction function, Location site, boolean asBinders) {
    Entry entry = program.entryAt(site.path(), site.span().start());
    if (entry == null) {
      return Optional.empty();
    }
    Span span = site.span().shift(-entry.placed().offset());
    return entry.expr().pathTo(span).stream()
        .filter(
            it -> it.start() == span.start() && Aligner.areAlike(function.pattern().op(), it.op()))
        .findFirst()
        .map(root -> new Holes(entry, function, asBinders).fill(root, span));
  }

  private static final class Holes {
    private final Entry entry;
    private final Abstraction function;
    private final boolean asBinders;
    private final Map<Integer, String> names = new HashMap<>();
    private final List<TextEdit> edits = new ArrayList<>();

    Holes(Entry entry, Abstraction function, boolean asBinders) {
      this.entry = entry;
      this.function = function;
      this.asBinders = asBinders;
    }

    SiteBody fill(Expr root, Span span) {
      walk(function.pattern(), root);
      for (Span comment : entry.form().comments()) {
        if (edits.stream().noneMatch(it -> it.span().contains(comment))) {
          edits.add(new TextEdit(comment, " "));
        }
      }
      List<TextEdit> inside =
          edits.stream()
              .filter(it -> span.contains(it.span()))
              .sorted(Comparator.comparingInt(it -> it.span().start()))
              .map(it -> it.shift(-span.start()))
              .toList();
      return new SiteBody(TextEdit.apply(entry.text(span), inside), Set.copyOf(names.values()));
    }

    private void walk(Term pattern, Expr code) {
      for (int i = 0; pattern.arity() == code.children().size() && i < pattern.arity(); i++) {
        Op op = pattern.child(i).op();
        Expr part = code.child(i);
        if (!op.isParameter()) {
          walk(pattern.child(i), part);
        } else if (op.kind() == Op.Kind.PARAMETER && op.index() < function.arity()) {
          String name = names.computeIfAbsent(op.index(), hole -> name(hole, code, part));
          edits.add(new TextEdit(part.span(), name));
        }
      }
    }

    private String name(int hole, Expr parent, Expr argument) {
      if (argument.op().kind() == Op.Kind.VARIABLE) {
        return entry.text(argument.span());
      }
      int index = parent.children().indexOf(argument);
      int after = index == 0 ? parent.start() : parent.child(index - 1).end();
      return parent.binders().stream()
          .filter(it -> asBinders && it.start() >= after && it.end() <= argument.start())
          .map(Node::text)
          .reduce((earlier, later) -> later)
          .orElse("#hole" + hole);
    }
  }
}
