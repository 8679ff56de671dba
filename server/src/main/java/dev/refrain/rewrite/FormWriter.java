package dev.refrain.rewrite;

import dev.refrain.dialect.Expr;
import dev.refrain.rewrite.Piece.Kind;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Lexicon;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Parameter;
import dev.refrain.term.Term;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes the new text of one form. Text outside the sites is copied as it is. An argument moves
 * with its comments and its layout; a comment in the shared part stays at the site, before the
 * call.
 */
public final class FormWriter {

  private static final int MAX_ALIGNED_COLUMN = 48;
  private static final int MIN_HANGING_NAME = 8;

  /** Arguments nest without limit, and so would the text of every call around them. */
  private static final int MAX_CALL_TEXT = 2_000;

  /** A call that was written, with the term it replaces. */
  record Call(Span span, String text, Term before, Term after) {}

  private final FormText source;
  private final Map<Abstraction, Callee> callees;
  private final Lexicon lexicon;
  private final Pen pen;
  private final Names names;
  private final FlatPrinter flat;
  private final Widths widths;
  private final Set<String> spellings = new HashSet<>();
  private final List<TextEdit> edits = new ArrayList<>();
  private final List<Call> calls = new ArrayList<>();
  private int replacing;

  FormWriter(
      Form form, int column, String lineEnding, Lexicon lexicon, Map<Abstraction, Callee> callees) {
    this.callees = callees;
    this.lexicon = lexicon;
    source = new FormText(form, column);
    widths = new Widths(source, callees);
    pen = new Pen(lineEnding, column);
    names = new Names(name -> spellings(form).contains(name));
    flat = new FlatPrinter(callees, List.of(), names, form.text());
  }

  private Set<String> spellings(Form form) {
    if (spellings.isEmpty()) {
      Objects.requireNonNull(form.datum()).forEach(node -> spellings.add(node.text()));
    }
    return spellings;
  }

  /** Returns one edit for each outermost site. */
  List<TextEdit> rewrite(Piece whole) {
    write(whole, 0);
    return edits;
  }

  /** In text order. */
  List<Call> calls() {
    calls.sort(
        Comparator.comparingInt((Call call) -> call.span.start())
            .thenComparing(call -> -call.span.end()));
    return calls;
  }

  private void write(Piece piece, int displacement) {
    Expr expr = Objects.requireNonNull(piece.source);
    if (piece.kind != Kind.UNCHANGED && piece.kind != Kind.KEPT) {
      replace(piece, displacement);
      return;
    }
    int copied = expr.start();
    for (int i = 0; i < piece.children.size(); i++) {
      Piece child = piece.children.get(i);
      source.copy(copied, expr.child(i).start(), displacement, pen);
      names.with(
          names.choose(child.binders.size(), child.binders), () -> write(child, displacement));
      copied = expr.child(i).end();
    }
    source.copy(copied, expr.end(), displacement, pen);
  }

  private void replace(Piece piece, int displacement) {
    Piece rest = piece.rest();
    Span span = piece.replaced();
    int start = pen.length();
    if (replacing++ == 0) {
      pen.indentLike(Lines.indentation(source.text(), span.start()));
    }
    boolean bare = startsBare(piece);
    pen.write(bare && needsSpace(span.start() - 1, "([") ? " " : "");
    writeStayingComments(piece);
    writeReplacement(piece, !source.isOneLine(span.start(), span.end()));
    pen.write(bare && needsSpace(span.end(), ")]") ? " " : "");
    if (--replacing == 0) {
      edits.add(new TextEdit(span, pen.since(start)));
    }
    if (rest != null) {
      source.copy(
          /* start= */ span.end(),
          /* end= */ Objects.requireNonNull(rest.source).start(),
          displacement,
          pen);
      write(rest, displacement);
    }
  }

  /** Whether the new text may be a bare atom, which must not run into its neighbours. */
  private boolean startsBare(Piece piece) {
    return piece.kind != Kind.CALL || callee(piece).constant();
  }

  private boolean needsSpace(int neighbour, String brackets) {
    String text = source.text();
    return neighbour >= 0
        && neighbour < text.length()
        && text.charAt(neighbour) > ' '
        && brackets.indexOf(text.charAt(neighbour)) < 0;
  }

  private void writeStayingComments(Piece piece) {
    int column = pen.column();
    for (Span comment : source.commentsLeftBy(piece)) {
      pen.write(source.text(), comment.start(), comment.end());
      if (source
          .text()
          .substring(comment.end(), Lines.end(source.text(), comment.end()))
          .isBlank()) {
        pen.newLine(column);
      } else {
        pen.write(" ");
      }
    }
  }

  private void writeReplacement(Piece piece, boolean mayBreak) {
    switch (piece.kind) {
      case CALL -> writeCall(piece, mayBreak);
      case LIFTED -> move(piece.children.get(0), mayBreak);
      default -> {
        if (mayBreak) {
          Layout.write(flat.print(piece), lexicon, pen);
        } else {
          pen.write(flat.print(piece));
        }
      }
    }
  }

  /** Writes a piece at another place than its source's. */
  private void move(Piece piece, boolean mayBreak) {
    Expr expr = piece.source;
    if (expr == null) {
      writeReplacement(piece, mayBreak);
    } else {
      write(piece, source.displacement(expr.start(), expr.end(), pen.column()));
    }
  }

  private void writeCall(Piece call, boolean mayBreak) {
    Callee callee = callee(call);
    int start = pen.length();
    int column = pen.column();
    boolean broken = mayBreak && column + widths.ofCall(call) > Layout.WIDTH;
    pen.write(callee.constant() ? callee.name() : "(" + callee.name());
    boolean hanging = broken && shouldHang(call, column);
    int indent = hanging ? column + 2 : pen.column() + 1;
    boolean shareLine = !hanging;
    for (int hole : callee.holes()) {
      Piece argument = call.children.get(hole);
      Parameter parameter = call.op().abstraction().parameters().get(hole);
      boolean small =
          argument.term.arity() == 0 && parameter.passing() == Parameter.Passing.BY_VALUE;
      boolean first = hole == callee.holes().get(0);
      if (!broken
          || (shareLine
              && (first || (small && pen.column() + widths.of(argument) < Layout.WIDTH)))) {
        pen.write(" ");
      } else {
        pen.newLine(indent);
      }
      shareLine = small;
      names.with(
          names.choose(parameter.depth(), argument.binders),
          () -> writeArgument(argument, parameter, broken));
    }
    pen.write(callee.constant() ? "" : ")");
    String text =
        pen.length() - start > MAX_CALL_TEXT
            ? "(" + callee.name() + " …)"
            : outdent(pen.since(start), column);
    calls.add(
        new Call(call.replaced(), text, Objects.requireNonNull(call.source).term(), call.term));
  }

  /** Arguments line up after the name, unless they would run past the margin there. */
  private boolean shouldHang(Piece call, int column) {
    int widest = widths.ofWidestArgument(call);
    boolean oneAtom =
        call.op().abstraction().arity() == 1 && call.children.get(0).term.arity() == 0;
    return !oneAtom
        && pen.column() > column + MIN_HANGING_NAME
        && (pen.column() > MAX_ALIGNED_COLUMN || pen.column() + 1 + widest > Layout.WIDTH);
  }

  /** The text as it would look if it started in the first column. */
  private static String outdent(String text, int column) {
    StringBuilder out = new StringBuilder(text.substring(0, Lines.end(text, 0)));
    for (int at = Lines.next(text, 0); at < text.length(); at = Lines.next(text, at)) {
      int code = at + Lines.indentation(text, at).length();
      out.append('\n')
          .append(" ".repeat(Math.max(0, Lines.column(text, code) - column)))
          .append(text, code, Lines.end(text, code));
    }
    return out.toString();
  }

  private void writeArgument(Piece argument, Parameter parameter, boolean mayBreak) {
    if (parameter.passing() != Parameter.Passing.DEFERRED) {
      move(argument, mayBreak);
    } else if (isPassedByName(argument, parameter)) {
      pen.write(Objects.requireNonNull(argument.source).child(0).span().of(source.text()));
    } else {
      int column = pen.column();
      pen.write(names.lambda(parameter.variables()));
      if (mayBreak && pen.column() + widths.of(argument) + 2 > Layout.WIDTH) {
        pen.newLine(column + 2);
      } else {
        pen.write(" ");
      }
      move(argument, mayBreak);
      pen.write(")");
    }
  }

  private boolean isPassedByName(Piece argument, Parameter parameter) {
    return argument.kind == Kind.UNCHANGED
        && Eta.isFunctionAlready(argument.term, parameter)
        && source.commentsIn(Objects.requireNonNull(argument.source).span()).isEmpty();
  }

  private Callee callee(Piece call) {
    return Objects.requireNonNull(callees.get(call.op().abstraction()));
  }
}
