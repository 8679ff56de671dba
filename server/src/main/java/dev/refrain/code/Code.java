package dev.refrain.code;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An expression that can be moved, copied and edited. Immutable; copies share what they can. */
public final class Code {
  private static final Op REPLACEMENT = Op.part("", 0, Effect.VALUE, List.of(Slot.STRICT));

  private final Op op;
  private final Span span;
  private final List<Token> tokens;
  private final List<Code> children;
  private final List<Variable> binders;
  private final Effect effect;
  private final long size;
  private final int depth;

  /** The span is where the code was read, in its form. */
  public Code(Op op, Span span, List<Token> tokens, List<Code> children, List<Variable> binders) {
    this.op = op;
    this.span = span;
    this.tokens = tokens;
    this.children = children;
    this.binders = binders;
    Effect most = op.effect();
    long nodes = 1;
    int deepest = 0;
    for (int i = 0; i < children.size(); i++) {
      Code child = children.get(i);
      most = op.slot(i).timing() == Slot.Timing.DELAYED ? most : most.max(child.effect);
      nodes += child.size;
      deepest = Math.max(deepest, child.depth);
    }
    effect = most;
    size = nodes;
    depth = children.isEmpty() || op.kind() == Op.Kind.PART ? deepest : deepest + 1;
  }

  /** A global name or a literal. */
  public static Code atom(String spelling) {
    Token word = new Token.Word(spelling, Token.NEW, Token.Word.Kind.ATOM);
    return new Code(
        Op.atom(spelling, Effect.VALUE), Token.NEW, List.of(word), List.of(), List.of());
  }

  public static Code use(Variable variable) {
    Token name = new Token.Name(variable, Token.NEW);
    return new Code(Op.variable(0, Effect.VALUE), Token.NEW, List.of(name), List.of(), List.of());
  }

  /**
   * This code, to be written where a span of other code was.
   *
   * @param preamble comments that go in front of it, each with the blank after it
   */
  public Code inPlaceOf(Span replaced, List<Token> preamble) {
    List<Token> marked = new ArrayList<>(preamble.size() + 3);
    marked.add(new Token.Enter(replaced));
    marked.addAll(preamble);
    marked.add(new Token.Child(0));
    marked.add(new Token.Leave());
    return new Code(REPLACEMENT, replaced, marked, List.of(this), List.of());
  }

  /** Whether it is written in the place of other code. */
  public boolean isReplacement() {
    return op.equals(REPLACEMENT);
  }

  public Op op() {
    return op;
  }

  public Span span() {
    return span;
  }

  /** Its own, outside its children. */
  public List<Token> tokens() {
    return tokens;
  }

  public List<Code> children() {
    return children;
  }

  public Code child(int index) {
    return children.get(index);
  }

  public Code lastChild() {
    return children.get(children.size() - 1);
  }

  public List<Variable> binders() {
    return binders;
  }

  public List<Variable> bindersOf(int child) {
    return binders.subList(0, op.slot(child).binds());
  }

  /** The variable that it is, if it is one. */
  public @Nullable Variable variable() {
    return op.kind() == Op.Kind.VARIABLE ? ((Token.Name) tokens.get(0)).variable() : null;
  }

  /** Whether it is a function of a fixed number of parameters, which are its binders. */
  public boolean isFunction() {
    return op.role() == Role.FUNCTION && op.kind() == Op.Kind.FORM;
  }

  public Effect effect() {
    return effect;
  }

  /** The number of nodes, each copy of a shared one counted. */
  public long size() {
    return size;
  }

  public int depth() {
    return depth;
  }

  /** The same operator over other children, which are asked for in order. */
  public Code map(IntFunction<Code> child) {
    List<Code> others = new ArrayList<>(children.size());
    for (int i = 0; i < children.size(); i++) {
      others.add(child.apply(i));
    }
    return others.equals(children) ? this : new Code(op, span, tokens, others, binders);
  }

  /** The outermost part that was read from a span. */
  public Code find(Span part) {
    for (Code child : children) {
      if (!span.equals(part) && child.span.contains(part)) {
        return child.find(part);
      }
    }
    return this;
  }

  /** The code with a change made to the innermost part that was read from a span. */
  public Code replacing(Span part, UnaryOperator<Code> change) {
    if (!span.contains(part)) {
      return this;
    }
    return children.stream().anyMatch(child -> child.span.contains(part))
        ? map(i -> child(i).replacing(part, change))
        : change.apply(this);
  }

  /** The same code with other variables in its own tokens and binders. */
  public Code renaming(UnaryOperator<Variable> other) {
    if (binders.isEmpty() && tokens.stream().noneMatch(Token.Name.class::isInstance)) {
      return this;
    }
    List<Token> renamed = new ArrayList<>(tokens);
    renamed.replaceAll(
        token ->
            token instanceof Token.Name name
                ? new Token.Name(other.apply(name.variable()), name.span())
                : token);
    return new Code(op, span, renamed, children, binders.stream().map(other).toList());
  }

  /** The code with the tokens of each operator changed, outermost first. */
  public Code withTokens(Function<Code, List<Token>> change) {
    return new Code(op, span, change.apply(this), children, binders)
        .map(i -> child(i).withTokens(change));
  }

  /** Visits this code and all below it. */
  public void forEach(Consumer<Code> visitor) {
    visitor.accept(this);
    for (Code child : children) {
      child.forEach(visitor);
    }
  }

  private void forEachToken(Consumer<Token> visitor) {
    for (Token token : tokens) {
      if (token instanceof Token.Child child) {
        children.get(child.index()).forEachToken(visitor);
      } else {
        visitor.accept(token);
      }
    }
  }

  /** The tokens in text order, those of the children in their places. */
  public List<Token> allTokens() {
    List<Token> all = new ArrayList<>();
    forEachToken(all::add);
    return all;
  }

  /** Its term, with these variables as the holes. Any other free variable gets some free index. */
  public Term term(List<Variable> holes) {
    return term(holes, new HashMap<>(), 0);
  }

  /** Its term in a scope that has all its free variables, innermost last. */
  public Term termIn(List<Variable> scope) {
    Map<Variable, Integer> levels = new HashMap<>();
    for (int level = 0; level < scope.size(); level++) {
      levels.put(scope.get(level), level);
    }
    return term(List.of(), levels, scope.size());
  }

  private Term term(List<Variable> holes, Map<Variable, Integer> levels, int level) {
    if (isReplacement()) {
      return child(0).term(holes, levels, level);
    }
    Variable variable = variable();
    if (variable != null) {
      int hole = holes.indexOf(variable);
      int index = level - 1 - levels.getOrDefault(variable, -1);
      return Term.of(hole >= 0 ? Op.parameter(hole) : Op.variable(index, op.effect()));
    }
    for (int i = 0; i < binders.size(); i++) {
      levels.put(binders.get(i), level + i);
    }
    return Term.of(op, i -> child(i).term(holes, levels, level + op.slot(i).binds()));
  }
}
