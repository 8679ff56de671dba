package dev.refrain.refactor.inline;

import static java.util.Objects.requireNonNull;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Trivia;
import dev.refrain.code.Variable;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.StatementChains;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.rewrite.print.Page;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Symbol;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rewrites {@link Code} so that it no longer uses some definitions, which form no cycle. */
final class Inliner {
  private final Program program;
  private final Map<Symbol, Global> definitions = new HashMap<>();
  private final Substitution substitution;

  /** The definitions met so far, each with the others inlined in it. */
  private final Map<Symbol, Code> values = new HashMap<>();

  private final Map<Symbol, AppliedFunction> callees = new HashMap<>();

  Inliner(Program program, Collection<Global> definitions) {
    this.program = program;
    definitions.forEach(global -> this.definitions.put(global.symbol(), global));
    substitution = new Substitution(program);
  }

  /**
   * A form with the definitions inlined at some places, innermost first.
   *
   * @param chosen is asked about the span of each use of a name
   */
  Code rewrite(CodeReader form, Predicate<Span> chosen) {
    substitution.writeFor(Page.of(program, form.entry()));
    return rewrite(
        form.form(),
        StatementChains.Position.OPERAND,
        chosen,
        (use, inlined) -> {
          substitution.spend(inlined.size());
          // An argument may have been copied, but its comments are said once.
          Set<Token.Comment> seen = new HashSet<>();
          Code once = Trivia.without(inlined, comment -> !seen.add(comment));
          return form.replace(use.span(), once, comment -> false);
        });
  }

  private Code rewrite(Code code, Predicate<Span> chosen) {
    return rewrite(code, StatementChains.Position.OPERAND, chosen, (use, inlined) -> inlined);
  }

  /** The last parameter says what takes the place of an outermost use, given what it becomes. */
  private Code rewrite(
      Code code,
      StatementChains.Position position,
      Predicate<Span> chosen,
      BinaryOperator<Code> replace) {
    boolean call = code.op().kind() == Op.Kind.CALL;
    Code head = call ? code.child(0) : code;
    Global global = head.op().kind() == Op.Kind.ATOM ? definitions.get(head.op().symbol()) : null;
    if (global != null && chosen.test(head.span())) {
      Code value = value(global);
      if (!call || (value.isFunction() && arguments(code, value) != null)) {
        return replace.apply(code, call ? apply(global, code, position, chosen) : value);
      }
    }
    return code.map(
        i -> rewrite(code.child(i), StatementChains.position(code, i), chosen, replace));
  }

  private static @Nullable List<Code> arguments(Code call, Code function) {
    List<String> names = function.binders().stream().map(Variable::name).toList();
    return call.op()
        .inOrderOf(names, names.size(), call.children().subList(1, call.children().size()));
  }

  private Code apply(
      Global function, Code call, StatementChains.Position position, Predicate<Span> chosen) {
    List<Code> arguments = new ArrayList<>(requireNonNull(arguments(call, value(function))));
    requireOrderKept(call.children().subList(1, call.children().size()), arguments);
    arguments.replaceAll(argument -> rewrite(argument, chosen));
    AppliedFunction callee =
        callees.computeIfAbsent(function.symbol(), it -> new AppliedFunction(value(function)));
    return substitution.apply(callee, arguments, position);
  }

  /** Arguments that name their parameters run as they are written, and would run as those are. */
  private static void requireOrderKept(List<Code> written, List<Code> byParameter) {
    Predicate<Code> acts = it -> it.effect() != Effect.VALUE;
    if (written.stream().anyMatch(it -> it.effect() == Effect.WRITES)
        && !written.stream()
            .filter(acts)
            .toList()
            .equals(byParameter.stream().filter(acts).toList())) {
      throw new Refusal("the arguments have effects, and are not in the order of the parameters");
    }
  }

  private Code value(Global global) {
    Code value = values.get(global.symbol());
    if (value == null) {
      Expr function = global.definition().function();
      CodeReader reader = new CodeReader(program, global.entry());
      List<Variable> parameters =
          reader.variables(function == null ? List.of() : function.binders());
      Code written =
          reader.read(requireNonNull(global.definition().value()), new ArrayList<>(parameters));
      Code body = substitution.limit(rewrite(written, use -> true));
      value = function == null ? body : program.dialect().builder().function(parameters, body);
      values.put(global.symbol(), value);
    }
    return value;
  }
}
