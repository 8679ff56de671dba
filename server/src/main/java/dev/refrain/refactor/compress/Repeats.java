package dev.refrain.refactor.compress;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Binds the terms that repeat in one form to new locals, each just inside the binder of its
 * innermost variable. A function would need those variables as arguments at every site.
 */
final class Repeats {
  /** A term, wherever it is written. Its variables are told apart by identity. */
  private static final class Shape {
    final Code code;
    final List<Shape> children;
    final int atoms;
    final boolean hasVariable;

    /**
     * The innermost code whose last child has all its variables in scope; null if it cannot move.
     */
    final @Nullable Scope scope;

    /** How often it is written, once the larger repeats are bound. */
    long count;

    boolean isBound;
    @Nullable Variable name;

    /** How many {@code let}s of its scope it needs before it. */
    int layer;

    Shape(Code code, List<Shape> children, @Nullable Scope scope) {
      this.code = code;
      this.children = children;
      this.scope = scope;
      hasVariable = code.variable() != null || children.stream().anyMatch(it -> it.hasVariable);
      atoms = code.op().atoms() + children.stream().mapToInt(it -> it.atoms).sum();
    }

    int atomsWithNames() {
      return code.op().atoms()
          + children.stream().mapToInt(it -> it.isBound ? 1 : it.atomsWithNames()).sum();
    }

    /** Its name is written once more than it was, and it may need a {@code let} of its own. */
    boolean pays(int size) {
      return (count - 1) * size - count - 1 > 1;
    }
  }

  private record Scope(int depth, List<Shape> bound) {}

  private final CodeBuilder builder;
  private final Supplier<String> names;

  /** Each after its children. */
  private final Map<List<Object>, Shape> shapes = new LinkedHashMap<>();

  private final Map<Code, Shape> shapeOf = new HashMap<>();
  private final Map<Code, Scope> scopeIn = new HashMap<>();
  private final Map<Variable, Scope> scopeOf = new HashMap<>();

  private Repeats(CodeBuilder builder, Supplier<String> names) {
    this.builder = builder;
    this.names = names;
  }

  static Code bound(Code form, CodeBuilder builder, Supplier<String> names, boolean closedToo) {
    Repeats repeats = new Repeats(builder, names);
    repeats.shape(form, 0, form).count = 1;
    repeats.choose(closedToo);
    return repeats.spelledOut(form);
  }

  /**
   * Nothing leaves the {@code fence}, such as a quantifier: outside it, it would run at another
   * time.
   */
  private Shape shape(Code code, int depth, Code fence) {
    if (code.isReplacement()) {
      return shape(code.child(0), depth, fence);
    }
    Op op = code.op();
    if (depth == 0 || !code.binders().isEmpty()) {
      Scope inside = new Scope(depth, new ArrayList<>());
      scopeIn.put(code, inside);
      code.binders().forEach(variable -> scopeOf.put(variable, inside));
    }
    List<Shape> children = new ArrayList<>();
    Scope outermost = Objects.requireNonNull(scopeIn.get(fence));
    Scope scope = deeper(outermost, scopeOf.get(code.variable()));
    Code inner = code.binders().isEmpty() || op.role() == Role.LET ? fence : code;
    boolean moves =
        code.binders().isEmpty()
            && !op.staysInPlace()
            && op.kind() != Op.Kind.PART
            && op.effect().atMost(Effect.PURE);
    for (Code child : op.staysInPlace() ? List.<Code>of() : code.children()) {
      Shape part = shape(child, depth + 1, inner);
      children.add(part);
      moves &= part.scope != null;
      scope = deeper(scope, part.scope);
    }
    List<Object> key =
        !moves
            ? List.of(code)
            : List.of(Objects.requireNonNullElse(code.variable(), op), children, fence);
    Scope home = moves ? scope : null;
    Shape shape = shapes.computeIfAbsent(key, unseen -> new Shape(code, children, home));
    shapeOf.put(code, shape);
    return shape;
  }

  private static Scope deeper(Scope one, @Nullable Scope other) {
    return other != null && other.depth > one.depth ? other : one;
  }

  private void choose(boolean closedToo) {
    List<Shape> all = new ArrayList<>(shapes.values());
    Set<Shape> fixed = new HashSet<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Shape shape = all.get(i);
      shape.isBound =
          shape.scope != null
              && !fixed.contains(shape)
              && (closedToo || shape.hasVariable)
              && shape.code.op().canBeSite()
              && shape.pays(shape.atoms);
      for (int child = 0; child < shape.children.size(); child++) {
        shape.children.get(child).count += shape.isBound ? 1 : shape.count;
        if (shape.code.op().slot(child).opening() == Slot.Opening.NONE) {
          fixed.add(shape.children.get(child));
        }
      }
    }
    for (Shape shape : all) {
      shape.isBound = shape.isBound && shape.pays(shape.atomsWithNames());
      for (Shape child : shape.children) {
        boolean near =
            child.scope != null && shape.scope != null && child.scope.depth == shape.scope.depth;
        shape.layer = Math.max(shape.layer, !near ? 0 : child.layer + (child.isBound ? 1 : 0));
      }
      if (shape.isBound && shape.scope != null) {
        shape.name = new Variable(names.get());
        shape.scope.bound.add(shape);
      }
    }
  }

  private Code named(Code code) {
    Shape shape = shapeOf.get(code);
    return shape != null && shape.name != null
        ? Code.use(shape.name).inPlaceOf(code.span(), List.of())
        : spelledOut(code);
  }

  private Code spelledOut(Code code) {
    Scope scope = scopeIn.get(code);
    return code.map(
        i ->
            scope != null && i == code.children().size() - 1
                ? under(scope, code.child(i))
                : named(code.child(i)));
  }

  private Code under(Scope scope, Code body) {
    Code result = named(body);
    Map<Integer, List<Shape>> innermostFirst = new TreeMap<>(Comparator.reverseOrder());
    scope.bound.forEach(
        it -> innermostFirst.computeIfAbsent(it.layer, unseen -> new ArrayList<>()).add(it));
    for (List<Shape> layer : innermostFirst.values()) {
      result =
          builder.let(
              layer.stream().map(it -> Objects.requireNonNull(it.name)).toList(),
              layer.stream().map(it -> spelledOut(it.code)).toList(),
              result);
    }
    return scope.bound.isEmpty() ? result : result.inPlaceOf(body.span(), List.of());
  }
}
