package dev.refrain.evaluation;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol;
import dev.refrain.term.Template;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Runs {@code .rfn} code strictly, with {@link PrimitiveValues} for the names that it does not
 * define.
 */
public final class Evaluator {
  private final Program program;
  private final Function<String, Object> primitives;
  private final Budget budget;
  private final BiConsumer<String, Object> onResult;
  private final Map<String, Object> known = new HashMap<>();

  /** The listener hears each value that a definition has, or returns from a call, by its name. */
  public Evaluator(Program program, Budget budget, BiConsumer<String, Object> onResult) {
    this(program, PrimitiveValues::named, budget, onResult);
  }

  Evaluator(
      Program program,
      Function<String, Object> primitives,
      Budget budget,
      BiConsumer<String, Object> onResult) {
    this.program = program;
    this.primitives = primitives;
    this.budget = budget;
    this.onResult = onResult;
  }

  /** The value of the innermost expression around a span of a form, under the lets around it. */
  public Object evaluateAt(Expr form, Span span) {
    return evaluateAt(form, span, Locals.NONE);
  }

  private Object evaluateAt(Expr expr, Span span, Locals locals) {
    for (int i = 0; i < expr.children().size(); i++) {
      if (expr.child(i).span().contains(span)) {
        return evaluateAt(expr.child(i), span, localsOf(expr, i, locals));
      }
    }
    boolean isDefinition = expr.op().kind() == Op.Kind.PART;
    return evaluate(isDefinition ? body(expr) : expr, locals, 0);
  }

  private Locals localsOf(Expr parent, int child, Locals outer) {
    Locals locals = outer;
    for (int i = 0; i < parent.op().slot(child).binds(); i++) {
      Locals seen = parent.op().role() == Role.LET_IN_ORDER ? locals : outer;
      int binding = i;
      locals =
          locals.with(
              parent.op().role() == Role.LET || parent.op().role() == Role.LET_IN_ORDER
                  ? () -> evaluate(parent.child(binding), seen, 0)
                  : Locals.UNKNOWN);
    }
    return locals;
  }

  Object evaluate(Expr closed) {
    return evaluate(closed, Locals.NONE, 0);
  }

  private Object evaluate(Expr expr, Locals locals, int depth) {
    budget.step(depth);
    return switch (expr.op().kind()) {
      case ATOM -> global(expr.op().name(), depth + 1);
      case VARIABLE -> locals.get(expr.op().index());
      case CALL -> call(expr, locals, depth + 1);
      case FORM -> form(expr, locals, depth + 1);
      default -> throw new CannotRun("it holds quoted data or an opaque form");
    };
  }

  private Object global(String name, int depth) {
    Object value = known.get(name);
    if (value == null) {
      Global global = program.global(Symbol.topLevel(name));
      value = global == null ? primitives.apply(name) : defined(global, depth);
      known.put(name, value);
    }
    return value;
  }

  private Object defined(Global global, int depth) {
    Expr function = global.definition().function();
    Expr value = global.definition().value();
    if (value == null || !global.entry().isSound()) {
      throw new CannotRun("the definition of '" + global.name() + "' cannot be run");
    }
    if (function == null) {
      return reported(global, evaluate(value, Locals.NONE, depth));
    }
    Procedure closure = closure("'" + global.name() + "'", function, Locals.NONE);
    return (Procedure)
        (arguments, callDepth) -> reported(global, closure.call(arguments, callDepth));
  }

  private Object reported(Global global, Object value) {
    onResult.accept(global.name(), value);
    return value;
  }

  private Object call(Expr call, Locals locals, int depth) {
    Object head = evaluate(call.child(0), locals, depth);
    Unknown.need(head, Procedure.class);
    if (!(head instanceof Procedure callee)) {
      throw new CannotRun("it calls something that is not a function");
    }
    List<Object> arguments = new ArrayList<>();
    for (int i = 1; i < call.children().size(); i++) {
      arguments.add(evaluate(call.child(i), locals, depth));
    }
    return callee.call(arguments, depth);
  }

  private Object form(Expr form, Locals locals, int depth) {
    return switch (form.op().role()) {
      case FUNCTION -> closure("a lambda", form, locals);
      case LET, LET_IN_ORDER -> let(form, locals, depth);
      case CONDITIONAL -> cond(form, locals, depth);
      case AND -> firstThatIs(false, form, locals, depth);
      case OR -> firstThatIs(true, form, locals, depth);
      case IF -> {
        int branch = PrimitiveValues.isTrue(evaluate(form.child(0), locals, depth)) ? 1 : 2;
        yield branch < form.children().size() ? evaluate(form.child(branch), locals, depth) : false;
      }
      default ->
          throw new CannotRun(
              "'" + form.op().symbol().name() + "' is not part of the drawing language");
    };
  }

  private Procedure closure(String name, Expr function, Locals captured) {
    return (arguments, depth) -> {
      PrimitiveValues.checkCount(name, function.binders().size(), arguments);
      Locals locals = captured;
      for (Object argument : arguments) {
        locals = locals.with(() -> argument);
      }
      return evaluate(body(function), locals, depth);
    };
  }

  private Object let(Expr let, Locals outer, int depth) {
    Locals locals = outer;
    for (int i = 0; i < let.binders().size(); i++) {
      Object value =
          evaluate(let.child(i), let.op().role() == Role.LET_IN_ORDER ? locals : outer, depth);
      locals = locals.with(() -> value);
    }
    return evaluate(body(let), locals, depth);
  }

  /** Only the template says which children make up a clause. */
  private Object cond(Expr cond, Locals locals, int depth) {
    String[] clauses = cond.op().name().split("\\(", -1);
    int child = 0;
    for (int i = 2; i < clauses.length; i++) {
      boolean isElse = !clauses[i].startsWith(Template.CHILD);
      boolean hasResult = clauses[i].contains(" " + Template.CHILD);
      Object test = isElse ? true : evaluate(cond.child(child++), locals, depth);
      if (PrimitiveValues.isTrue(test)) {
        return hasResult ? evaluate(cond.child(child), locals, depth) : test;
      }
      child += hasResult ? 1 : 0;
    }
    return false;
  }

  private Object firstThatIs(boolean wanted, Expr form, Locals locals, int depth) {
    Object value = !wanted;
    for (int i = 0; i < form.children().size() && PrimitiveValues.isTrue(value) != wanted; i++) {
      value = evaluate(form.child(i), locals, depth);
    }
    return value;
  }

  private static Expr body(Expr form) {
    if (form.children().isEmpty()) {
      throw new CannotRun("it is a definition that cannot be run");
    }
    return form.child(form.children().size() - 1);
  }
}
