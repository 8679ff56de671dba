package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.WellKnown;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the operators of a lowered form their {@link Premise premises}: the static types that
 * choose a host's method, what a class or a ::key stands for in this file, and the platform of a
 * branch.
 */
public final class Premises {
  /** Of this premise, the first facts are the types of the operator's children. */
  public static final String TYPES =
      "the static types by which the compiler chooses a method or a primitive";

  private static final String NAMESPACE =
      "what a name means, in another namespace or on another platform";

  private final Node form;
  private final ClojureSemantics semantics;
  private final Environment environment;
  private final Types types;
  private final String math;

  /** The words that the file itself resolves, and that no operator has taken yet. */
  private final List<Node> resolved;

  /** The math is how the file sets {@code *unchecked-math*}; empty if it does not. */
  Premises(
      Node form, Expr lowered, ClojureSemantics semantics, Environment environment, String math) {
    this.form = form;
    this.semantics = semantics;
    this.environment = environment;
    this.math = math;
    types = new Types(lowered, environment, semantics);
    resolved = form.all(it -> !it.isString() && isResolved(it.text()));
  }

  private boolean isResolved(String word) {
    String absolute = semantics.namespace().absolute(word);
    return absolute != null && !absolute.equals(word);
  }

  /**
   * The same code with premises.
   *
   * @param platform the key of the reader conditional's branch that it is in; else empty
   * @param threaded for a step, the type of the value that it takes
   */
  Expr add(Expr expr, String platform, @Nullable Supplier<String> threaded) {
    Op op = expr.op();
    String keyword = Types.keyword(op);
    List<String> branches =
        op.kind() == Op.Kind.FORM && op.name().startsWith("#?")
            ? Stream.of(op.name().split("[( ]")).filter(it -> it.startsWith(":")).toList()
            : List.of();
    List<Expr> children = new ArrayList<>();
    for (int i = 0; i < op.arity(); i++) {
      int index = i;
      boolean step = Steps.threads(keyword) && expr.child(i).op().kind() == Op.Kind.PART;
      children.add(
          add(
              expr.child(i),
              i < branches.size() ? platform + branches.get(i) : platform,
              step ? () -> types.threaded(expr, index) : null));
    }
    Expr whole = Recur.rebuilt(expr, op.withPremise(premise(expr, platform, threaded)), children);
    return (keyword.equals("->") || keyword.equals("->>")) && children.size() > 1
        ? Steps.linked(whole, keyword)
        : whole;
  }

  private @Nullable Premise premise(
      Expr expr, String platform, @Nullable Supplier<String> threaded) {
    Op op = expr.op();
    if (op.kind() == Op.Kind.VARIABLE || op.isLink() || expr.span().isEmpty()) {
      return null;
    }
    List<String> typed =
        threaded != null
            ? (mattersToStep(expr) ? withThreaded(expr, threaded.get()) : null)
            : operandTypes(expr);
    List<String> facts = new ArrayList<>(typed == null ? List.of() : typed);
    for (int i = 0; i < resolved.size(); i++) {
      if (expr.span().contains(resolved.get(i).span())) {
        facts.add(semantics.namespace().absolute(resolved.remove(i--).text()));
      }
    }
    if (op.kind() == Op.Kind.OPAQUE && op.role() == Role.REPORT && op.arity() == 0) {
      // Text that only mentions a var or a protocol means that of its own namespace.
      Words.names(text(expr))
          .forEach(it -> facts.add(environment.meaning(it.text()).symbol().toString()));
    }
    if (!platform.isEmpty() && !op.role().isLiteral()) {
      facts.add(platform);
    }
    if (op.kind() == Op.Kind.FORM
        && op.arity() > 0
        && (isPlaced(expr.child(0).op()) || semantics.macros().isPlaced(expr.span()))) {
      facts.add(String.valueOf(semantics.namespace().name()));
    }
    if (op.isForeign()) {
      facts.add(String.valueOf(semantics.namespace().name()));
      return new Premise("the meaning of code that cannot be seen into", facts);
    }
    if (typed != null) {
      facts.add(op.role() == Role.HOST ? "" : math);
      return new Premise(TYPES, facts);
    }
    String notation = notation(op);
    return notation != null
        ? new Premise(notation, facts)
        : facts.isEmpty() ? null : new Premise(NAMESPACE, facts);
  }

  private static boolean isPlaced(Op head) {
    return head.kind() == Op.Kind.ATOM
        && CLOJURE.has("placed", WellKnown.row(head.symbol().home(), head.symbol().name()));
  }

  /** What is at stake in a form whose reading depends on what stands in it. */
  private static @Nullable String notation(Op op) {
    if (op.kind() != Op.Kind.FORM) {
      return null;
    }
    String name = op.name();
    if (name.startsWith("#?")) {
      return NAMESPACE;
    }
    if (op.role() == Role.TEMPLATE) {
      return op.effect() == Effect.PURE
              || (name.startsWith("{") && op.arity() > Notation.MAX_ORDERED_ITEMS)
          ? "the keys of a map or a set"
          : null;
    }
    return name.startsWith("#%")
        ? "how a #(…) reads"
        : name.startsWith("^")
            ? "what a type hint applies to"
            : Steps.threads(Types.keyword(op)) && !op.symbol().name().startsWith("-")
                ? "what a threading step is"
                : null;
  }

  private List<String> withThreaded(Expr step, String type) {
    List<String> facts = new ArrayList<>(types.of(step.children()));
    facts.add(type);
    return facts;
  }

  private boolean mattersToStep(Expr step) {
    return Steps.isCall(step.op())
        ? mattersTo(step.child(0).op())
        : step.op().role() == Role.HOST || mayMatterIn(step);
  }

  private boolean mattersTo(Op callee) {
    Symbol symbol = callee.symbol();
    return callee.kind() == Op.Kind.ATOM
        && symbol.home().equals(Libraries.CORE)
        && (Types.matterTo(symbol.name())
            || (!math.isEmpty() && Types.isArithmetic(symbol.name())));
  }

  /** The types of the children, each as far as it matters; null if none does. */
  private @Nullable List<String> operandTypes(Expr expr) {
    Op op = expr.op();
    String keyword = Types.keyword(op);
    if (semantics.file().platform() == FileSetting.Platform.JAVASCRIPT
        && (op.kind() == Op.Kind.CALL || Set.of("loop", "recur", "case").contains(keyword))) {
      // JavaScript has no primitives to choose among.
      return null;
    }
    if (op.kind() == Op.Kind.CALL) {
      if (!mattersTo(expr.child(0).op())) {
        return null;
      }
      // Only a primitive double can be divided by zero.
      boolean divides = expr.child(0).op().symbol().name().equals("/");
      return only(
          expr,
          i -> i > 0,
          type -> !divides || (Types.mayBePrimitive(type) && !type.equals(Types.HINT + "long")));
    }
    if (keyword.equals("loop") || keyword.equals("recur")) {
      List<String> primitives =
          only(
              expr,
              i -> keyword.equals("recur") || !expr.child(i).op().isLink(),
              Types::mayBePrimitive);
      return primitives.stream().allMatch(String::isEmpty) ? null : primitives;
    }
    if (keyword.equals("case")) {
      boolean numeric =
          expr.children().stream()
              .anyMatch(
                  it ->
                      it.op().role() == Role.QUOTED_DATA && it.op().name().matches("\\(?-?\\d.*"));
      return numeric ? only(expr, i -> i == 0, Types::mayBePrimitive) : null;
    }
    if (Steps.threads(keyword)) {
      boolean first =
          expr.children().stream()
              .skip(1)
              .limit(keyword.equals("doto") ? op.arity() : 1)
              .anyMatch(it -> it.op().role() == Role.HOST);
      return first ? List.of(types.of(expr.child(0))) : null;
    }
    if (op.role() == Role.HOST && semantics.file().platform() == FileSetting.Platform.JAVASCRIPT) {
      // Only the receiver's type counts there: it decides whether the compiler may shorten a
      // member's name.
      return only(expr, i -> i == 0 && Types.hasReceiver(op), type -> true);
    }
    boolean matter =
        op.role() == Role.HOST
            || op.isForeign()
            || semantics.macros().goesByTypes(expr.span())
            || keyword.equals("with-open")
            || ((keyword.equals("as->")
                    || (op.kind() == Op.Kind.OPAQUE && op.role() == Role.REPORT))
                && mayMatterIn(expr));
    return matter ? only(expr, i -> !expr.child(i).op().isLink(), type -> true) : null;
  }

  private List<String> only(Expr expr, IntPredicate child, Predicate<String> matters) {
    return IntStream.range(0, expr.children().size())
        .mapToObj(i -> child.test(i) ? types.of(expr.child(i)) : Types.NONE)
        .map(type -> matters.test(type) ? type : Types.NONE)
        .toList();
  }

  private Node text(Expr expr) {
    Node text = form;
    while (!expr.span().contains(text.span())) {
      text =
          text.children().stream()
              .filter(it -> it.span().contains(expr.span()))
              .findFirst()
              .orElseThrow();
    }
    return text;
  }

  private boolean mayMatterIn(Expr expr) {
    Node text = text(expr);
    return !math.isEmpty()
        || Types.mayMatterIn(text, semantics.namespace())
        || text.any(
            it ->
                Words.isName(it.head()) && environment.meaning(it.head()) instanceof Meaning.Macro);
  }
}
