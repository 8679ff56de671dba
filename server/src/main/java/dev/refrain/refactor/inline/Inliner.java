package dev.refrain.refactor.inline;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Symbol;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Rewrites {@link Code} so that it no longer uses some definitions, which form no cycle. */
final class Inliner {
  /** A call or a name as it is written in a form, and what takes its place. */
  record Replacement(Span span, Code code) {}

  private final Program program;
  private final Set<Symbol> names;
  private final Substitution substitution;

  /** The definitions met so far, each with the others inlined in it. */
  private final Map<Symbol, Code> values = new HashMap<>();

  private final Map<Symbol, Callee> callees = new HashMap<>();

  Inliner(Program program, Set<Symbol> names) {
    this.program = program;
    this.names = names;
    substitution = new Substitution(program);
  }

  /**
   * Inlines at the chosen places of a form, innermost first.
   *
   * @param chosen is asked about the span of each use of a name
   * @param replacements receives the outermost replacements, in text order
   */
  Code rewrite(Code code, Predicate<Span> chosen, Consumer<Replacement> replacements) {
    return rewrite(code, false, chosen, replacements);
  }

  private Code rewrite(
      Code code, boolean statement, Predicate<Span> chosen, Consumer<Replacement> replacements) {
    boolean call = code.op().kind() == Op.Kind.CALL;
    Code head = call ? code.child(0) : code;
    Symbol name = head.op().symbol();
    if (head.op().kind() == Op.Kind.ATOM
        && names.contains(name)
        && chosen.test(head.writing().span())) {
      Code value = value(name);
      if (!call || (value.isLambda() && value.binders().size() == code.children().size() - 1)) {
        Code result = call ? apply(name, code, statement, chosen) : value;
        replacements.accept(new Replacement(code.writing().span(), result));
        return result;
      }
    }
    return code.withChildren(
        code.mapChildren(
            (child, isStatement) -> rewrite(child, isStatement, chosen, replacements)));
  }

  /** Accounts for a replacement that is going to be written out. */
  void charge(Replacement replacement) {
    substitution.spend(replacement.code.size());
  }

  private Code apply(Symbol name, Code call, boolean statement, Predicate<Span> chosen) {
    List<Code> arguments = new ArrayList<>(call.children().subList(1, call.children().size()));
    arguments.replaceAll(argument -> rewrite(argument, chosen, inner -> {}));
    Callee callee = callees.computeIfAbsent(name, unseen -> new Callee(value(name)));
    return substitution.apply(callee, arguments, statement);
  }

  private Code value(Symbol name) {
    Code value = values.get(name);
    if (value == null) {
      Global global = requireNonNull(program.global(name));
      Expr function = global.definition().function();
      List<Node> parameters = function == null ? List.of() : function.binders();
      CodeReader reader = new CodeReader(global.entry());
      Code written = reader.read(requireNonNull(global.definition().value()), parameters);
      Code body = substitution.limit(rewrite(written, use -> true, inner -> {}));
      value =
          function == null
              ? body
              : Code.lambda(parameters.stream().map(reader::variable).toList(), body);
      values.put(name, value);
    }
    return value;
  }
}
