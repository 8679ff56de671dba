package dev.refrain.rewrite.print;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Trivia;
import dev.refrain.code.Variable;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.text.Bisection;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Turns the expressions of one form into {@link Code}. */
public final class CodeReader {
  private final Entry entry;
  private final List<Token> tokens;

  /** By the offset of its binder. */
  private final Map<Integer, Variable> variables = new HashMap<>();

  public CodeReader(Page page, Entry entry) {
    this.entry = entry;
    tokens = Tokenizer.ofForm(page, entry.form(), columnOf(entry));
  }

  public CodeReader(Program program, Entry entry) {
    this(Page.of(program, entry), entry);
  }

  /** Where a form starts on its line. Past some column it makes no difference. */
  public static int columnOf(Entry entry) {
    int offset = entry.placed().offset();
    String before = entry.source().text().substring(Math.max(0, offset - 200), offset);
    return Lines.column(before, before.length());
  }

  public Entry entry() {
    return entry;
  }

  public List<Variable> variables(List<Node> binders) {
    List<Variable> bound = new ArrayList<>(binders.size());
    for (Node binder : binders) {
      int key = binder.isImplied() ? ~binder.start() : binder.start();
      bound.add(variables.computeIfAbsent(key, unseen -> new Variable(binder.text())));
    }
    return bound;
  }

  public Code form() {
    return read(entry.expr(), new ArrayList<>());
  }

  /** Reads an expression in a scope, which is innermost last and is left as it was. */
  public Code read(Expr expr, List<Variable> scope) {
    if (expr.op().kind() == Op.Kind.VARIABLE) {
      Token name = new Token.Name(scope.get(scope.size() - 1 - expr.op().index()), expr.span());
      return new Code(expr.op(), expr.span(), List.of(name), List.of(), List.of());
    }
    return around(expr, scope, i -> read(expr.child(i), scope));
  }

  /** An expression's own tokens, around children that are made with its binders in the scope. */
  public Code around(Expr expr, List<Variable> scope, IntFunction<Code> child) {
    List<Variable> bound = variables(expr.binders());
    List<Code> children = new ArrayList<>(expr.children().size());
    List<Token> own = new ArrayList<>();
    int from = expr.start();
    for (int i = 0; i < expr.children().size(); i++) {
      addBetween(expr, from, expr.child(i).start(), own);
      own.add(new Token.Child(i));
      int depth = scope.size();
      scope.addAll(bound.subList(0, expr.op().slot(i).binds()));
      children.add(child.apply(i));
      scope.subList(depth, scope.size()).clear();
      from = expr.child(i).end();
    }
    addBetween(expr, from, expr.end(), own);
    return new Code(expr.op(), expr.span(), own, children, bound);
  }

  private void addBetween(Expr expr, int start, int end, List<Token> own) {
    for (int i = indexAt(start); i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Span span = token.span();
      if (span.end() > end) {
        return;
      }
      if (token instanceof Token.Close close && span.isEmpty() && !opens(expr, close)) {
        continue;
      }
      Variable bound = token.isLeaf() && !variables.isEmpty() ? variables.get(span.start()) : null;
      own.add(bound == null ? token : new Token.Name(bound, span));
    }
  }

  /** The ends of prefixes take no room, so several expressions may have theirs at one offset. */
  private static boolean opens(Expr expr, Token.Close close) {
    Span opener = new Span(close.opened(), close.opened() + 1);
    return expr.span().contains(opener)
        && expr.children().stream().noneMatch(child -> child.span().contains(opener));
  }

  /** In text order. */
  public List<Token.Comment> commentsIn(Span span) {
    if (entry.form().comments().isEmpty()) {
      return List.of();
    }
    return tokens.subList(indexAt(span.start()), indexAt(span.end())).stream()
        .filter(Token.Comment.class::isInstance)
        .map(Token.Comment.class::cast)
        .toList();
  }

  /**
   * Puts code in the place of a span. The span's comments that it lacks go in front of it, unless
   * they have gone elsewhere.
   */
  public Code replace(Span span, Code code, Predicate<Token.Comment> gone) {
    List<Token.Comment> comments = commentsIn(span);
    Set<Token.Comment> kept = comments.isEmpty() ? Set.of() : Set.copyOf(Trivia.comments(code));
    List<Token> preamble = new ArrayList<>();
    String text = entry.form().text();
    for (Token.Comment comment : comments) {
      if (!kept.contains(comment) && !gone.test(comment)) {
        int end = comment.span().end();
        preamble.add(comment);
        preamble.add(
            text.substring(end, Lines.end(text, end)).isBlank()
                ? Token.Break.BY_RULE
                : new Token.Space(" ", Token.NEW));
      }
    }
    return code.inPlaceOf(span, preamble);
  }

  private int indexAt(int offset) {
    return Bisection.firstFailing(0, tokens.size(), i -> tokens.get(i).span().start() < offset);
  }
}
