package dev.refrain.evaluation;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs code strictly, with given meanings for the names that its program does not define. */
public final class Evaluator {
  /** Hears of values as they are worked out. */
  interface Observer {
    Observer NONE = new Observer() {};

    /** The value that a definition has, or returns from a call. */
    default void defined(String name, Object value) {}

    default void called(Term call, List<Object> arguments, Object result) {}
  }

  private final Program program;
  private final Function<String, Object> primitives;
  private final Budget budget;
  private final Observer observer;
  private final Map<Symbol, Object> known = new HashMap<>();

  /**
   * For {@code .rfn} code. The listener hears each value that a definition has, or returns from a
   * call, by its name.
   */
  public Evaluator(Program program, Budget budget, BiConsumer<String, Object> onResult) {
    this(
        program,
        PrimitiveValues::named,
        budget,
        new Observer() {
          @Override
          public void defined(String name, Object value) {
            onResult.accept(name, value);
          }
        });
  }

  Evaluator(
      Program program, Function<String, Object> primitives, Budget budget, Observer observer) {
    this.program = program;
    this.primitives = primitives;
    this.budget = budget;
    this.observer = observer;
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
    return evaluate(isDefinition ? body(expr.term()) : expr.term(), locals);
  }

  private Locals localsOf(Expr parent, int child, Locals outer) {
    Locals locals = outer;
    for (int i = 0; i < parent.op().slot(child).binds(); i++) {
      Locals seen = parent.op().role() == Role.LET_IN_ORDER ? locals : outer;
      int binding = i;
      locals =
          locals.with(
              parent.op().role() == Role.LET || parent.op().role() == Role.LET_IN_ORDER
                  ? () -> evaluate(parent.child(binding).term(), seen)
                  : Locals.UNKNOWN);
    }
    return locals;
  }

  Object evaluate(Term term, Locals locals) {
    return evaluate(term, locals, 0);
  }

  Object evaluate(Term term, Locals locals, int depth) {
    budget.step(depth);
    return switch (term.op().kind()) {
      case ATOM -> global(term.op().symbol(), depth + 1);
      case VARIABLE -> locals.get(term.op().index());
      case CALL -> call(term, locals, depth + 1);
      case FORM -> form(term, locals, depth + 1);
      default -> throw new CannotRun("it holds quoted data or an opaque form");
    };
  }

  private Object global(Symbol symbol, int depth) {
    Object value = known.get(symbol);
    if (value == null) {
      Global global = program.global(symbol);
      value = global == null ? primitives.apply(symbol.name()) : defined(global, depth);
      known.put(symbol, value);
    }
    return value;
  }

  private Object defined(Global global, int depth) {
    Expr function = global.definition().function();
    Expr value = global.definition().value();
    if (value == null || !global.entry().isSound() || !meansOneThing(global)) {
      throw new CannotRun("the definition of '" + global.name() + "' cannot be run");
    }
    if (function == null) {
      return reported(global, evaluate(value.term(), Locals.NONE, depth));
    }
    Procedure closure = closure("'" + global.name() + "'", function.term(), Locals.NONE);
    return (Procedure)
        (arguments, callDepth) -> reported(global, closure.call(arguments, callDepth));
  }

  /** A template's body is text. Where files have their own names, a word may mean two things. */
  private boolean meansOneThing(Global global) {
    return !program.dialect().substitutes()
        && (program.dialect().hasStaticDefinitions()
            || program.filesWith(global.name()).stream()
                .allMatch(
                    file ->
                        program.environment(file).isInSight(global.symbol())
                            && program.globalsIn(file).stream()
                                .allMatch(
                                    it -> it.equals(global) || !it.name().equals(global.name()))));
  }

  private Object reported(Global global, Object value) {
    observer.defined(global.name(), value);
    return value;
  }

  private Object call(Term call, Locals locals, int depth) {
    Object head = evaluate(call.child(0), locals, depth);
    Unknown.need(head, Procedure.class);
    if (!(head instanceof Procedure callee)) {
      throw new CannotRun("it calls something that is not a function");
    }
    List<Object> arguments = new ArrayList<>();
    for (int i = 1; i < call.arity(); i++) {
      arguments.add(evaluate(call.child(i), locals, depth));
    }
    Object result =
        callee.call(call.op().keys().isEmpty() ? arguments : inOrder(call, arguments), depth);
    observer.called(call, arguments, result);
    return result;
  }

  /** The arguments of a call that names its parameters, in the order of those. */
  private List<Object> inOrder(Term call, List<Object> arguments) {
    Global callee = program.global(call.child(0).op());
    Expr function = callee == null ? null : callee.definition().function();
    List<Object> ordered =
        function == null
            ? null
            : call.op().inOrderOf(function.op().keys(), function.binders().size(), arguments);
    if (ordered == null) {
      throw new CannotRun("a call does not name the parameters of its function");
    }
    return ordered;
  }

  private Object form(Term form, Locals locals, int depth) {
    return switch (form.op().role()) {
      case FUNCTION -> closure("a lambda", form, locals);
      case LET, LET_IN_ORDER -> let(form, locals, depth);
      case CONDITIONAL -> cond(form, locals, depth);
      case AND -> firstThatIs(false, form, locals, depth);
      case OR -> firstThatIs(true, form, locals, depth);
      case IF -> {
        int branch = PrimitiveValues.isTrue(evaluate(form.child(0), locals, depth)) ? 1 : 2;
        yield branch < form.arity() ? evaluate(form.child(branch), locals, depth) : false;
      }
      default -> declared(form, locals, depth);
    };
  }

  /** A form of plain operands, each of which runs only if its stated meaning needs it. */
  private Object declared(Term form, Locals locals, int depth) {
    String keyword = form.op().symbol().name();
    if (!form.op().name().equals(Template.variadic(keyword, form.arity()))
        || !(primitives.apply(keyword) instanceof Meanings.Stated meaning)) {
      throw new CannotRun("'" + keyword + "' is not part of the drawing language");
    }
    return meaning.callLazily(
        form.children().stream()
            .<Supplier<Object>>map(operand -> () -> evaluate(operand, locals, depth))
            .toList(),
        depth);
  }

  private Procedure closure(String name, Term function, Locals captured) {
    return (arguments, depth) -> {
      PrimitiveValues.checkCount(name, binders(function), arguments);
      Locals locals = captured;
      for (Object argument : arguments) {
        locals = locals.with(() -> argument);
      }
      return evaluate(body(function), locals, depth);
    };
  }

  private Object let(Term let, Locals outer, int depth) {
    Locals locals = outer;
    for (int i = 0; i < binders(let); i++) {
      Object value =
          evaluate(let.child(i), let.op().role() == Role.LET_IN_ORDER ? locals : outer, depth);
      locals = locals.with(() -> value);
    }
    return evaluate(body(let), locals, depth);
  }

  /** Only the template says which children make up a clause. */
  private Object cond(Term cond, Locals locals, int depth) {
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

  private Object firstThatIs(boolean wanted, Term form, Locals locals, int depth) {
    Object value = !wanted;
    for (int i = 0; i < form.arity() && PrimitiveValues.isTrue(value) != wanted; i++) {
      value = evaluate(form.child(i), locals, depth);
    }
    return value;
  }

  private static int binders(Term form) {
    return form.arity() == 0 ? 0 : form.op().slot(form.arity() - 1).binds();
  }

  private static Term body(Term form) {
    if (form.arity() == 0) {
      throw new CannotRun("it is a definition that cannot be run");
    }
    return form.child(form.arity() - 1);
  }
}
