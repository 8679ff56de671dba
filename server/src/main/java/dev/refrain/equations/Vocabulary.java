package dev.refrain.equations;

import dev.refrain.dialect.Item;
import dev.refrain.evaluation.Runner;
import dev.refrain.evaluation.Sort;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The operators and constants of a program that have a known meaning. */
final class Vocabulary {
  private static final int MAX_OPERATORS = 24;
  private static final int MAX_CONSTANTS_OF_A_SORT = 4;

  /** The numbers of operands to try for an operator that the code does not use. */
  private static final List<Integer> LIKELY_ARITIES = List.of(2, 1, 3, 4, 5, 6);

  private final Program program;
  private final Runner runner;
  private final Predicate<String> ambiguous;
  private final Set<String> misused;
  private final boolean onlyTruths;
  private final Map<Term, Operator> operators = new LinkedHashMap<>();
  private final Map<Term, Sort> constants = new LinkedHashMap<>();
  private final Map<String, Integer> unknown = new LinkedHashMap<>();

  /**
   * Finds those that some code uses most.
   *
   * @param code every subterm of the program
   * @param sample how often each is written in the code to compress
   * @param ambiguous the words that may mean something else in other code that the equations reach
   */
  Vocabulary(
      Program program, Set<Term> code, Map<Term, Integer> sample, Predicate<String> ambiguous) {
    this.program = program;
    this.ambiguous = ambiguous;
    runner = Runner.of(program);
    onlyTruths = hasOnlyTruths(code);
    Map<Term, Integer> calls = new LinkedHashMap<>();
    Map<Term, Integer> atoms = new LinkedHashMap<>();
    sample.forEach(
        (term, uses) -> {
          Term call = Operator.callOf(term);
          if (call != null) {
            calls.merge(call, uses, Integer::sum);
          } else if (term.op().kind() == Op.Kind.ATOM) {
            atoms.put(term, uses);
          }
        });
    Map<Term, Operator> known = new HashMap<>();
    for (Term call : calls.keySet()) {
      known.computeIfAbsent(call, this::operator);
    }
    misused = misused(code, known);
    for (Term call : Subterms.commonest(calls, calls.size())) {
      Operator operator = known.get(call);
      if (operator == null || misused.contains(operator.name())) {
        unknown.merge(Operator.nameOf(call), calls.getOrDefault(call, 0), Integer::sum);
      } else if (operators.size() < MAX_OPERATORS) {
        operators.put(call, operator);
      }
    }
    for (Term atom : Subterms.commonest(atoms, atoms.size())) {
      Sort sort = sortOfConstant(atom);
      if (sort != null && constants(sort).size() < MAX_CONSTANTS_OF_A_SORT) {
        constants.put(atom, sort);
      }
    }
  }

  /** Adds an operator that the code need not use, and returns whether it has a meaning. */
  boolean add(String name) {
    if (operators().stream().anyMatch(it -> it.name().equals(name))) {
      return true;
    }
    for (int arity : unknown.containsKey(name) ? List.<Integer>of() : LIKELY_ARITIES) {
      Term use = lowered("(" + name + " ?a".repeat(arity) + ")");
      Term call = use == null ? null : Operator.callOf(use);
      Operator operator = call == null ? null : operator(call);
      if (operator != null && operator.name().equals(name)) {
        operators.put(operator.call(), operator);
        return true;
      }
    }
    return false;
  }

  /** The term of an expression that stands in an equation; null if the text is not one. */
  @Nullable Term lowered(String text) {
    SyntaxTree tree = SyntaxTree.parse(text, program.dialect().lexicon());
    List<Node> data = tree.data();
    Item item =
        tree.problems().isEmpty() && data.size() == 1
            ? program.lowering().lower(data.get(0))
            : null;
    return item == null || !item.problems().isEmpty() ? null : item.expr().term();
  }

  private @Nullable Operator operator(Term call) {
    return ambiguous.test(Operator.nameOf(call))
        ? null
        : Operator.of(
            call, runner, onlyTruths ? List.of(Sort.TRUTH) : List.of(Sort.NUMBER, Sort.TRUTH));
  }

  /**
   * Whether nothing in the program makes any other value. A name that nothing defines is an input.
   */
  private boolean hasOnlyTruths(Set<Term> code) {
    for (Term call :
        code.stream().map(Operator::callOf).filter(Objects::nonNull).distinct().toList()) {
      Operator operator = Operator.of(call, runner, List.of(Sort.TRUTH));
      if (operator == null
          || operator.result() != Sort.TRUTH
          || !operator.operands().stream().allMatch(Sort.TRUTH::equals)) {
        return false;
      }
    }
    return code.stream()
        .allMatch(
            term ->
                switch (term.op().kind()) {
                  case ATOM -> !term.op().role().isLiteral() || sortOfConstant(term) == Sort.TRUTH;
                  case VARIABLE, PART -> true;
                  case CALL ->
                      Operator.callOf(term) != null || program.global(term.child(0).op()) != null;
                  case FORM -> Operator.callOf(term) != null || isLet(term.op());
                  default -> false;
                });
  }

  static boolean isLet(Op op) {
    return op.role() == Role.LET || op.role() == Role.LET_IN_ORDER;
  }

  /** The operators that are given a literal which they cannot take, and so are something else. */
  private Set<String> misused(Set<Term> code, Map<Term, Operator> known) {
    Set<String> misused = new HashSet<>();
    for (Term term : code) {
      Operator operator = known.get(Operator.callOf(term));
      for (int i = 0; operator != null && i < operator.operands().size(); i++) {
        Term operand = Operator.operandsOf(term).get(i);
        if (operand.op().role().isLiteral()) {
          Object value = runner.value(operand, List.of());
          boolean unreadNumber = value.equals(Runner.FAILURE) && operand.op().role() == Role.NUMBER;
          if (Sort.of(value) != operator.operands().get(i)
              && (operand.op().role() != Role.CONSTANT || Sort.of(value) != null)
              && !unreadNumber
              && !operator.accepts(i, Sort.of(value) == null ? "other data" : value, runner)) {
            misused.add(operator.name());
          }
        }
      }
    }
    return misused;
  }

  /**
   * Null unless it is a literal or a primitive with a value. A defined constant is there to change.
   */
  @Nullable Sort sortOfConstant(Term atom) {
    boolean fixed =
        atom.op().kind() == Op.Kind.ATOM
            && program.global(atom.op()) == null
            && (atom.op().role() == Role.NUMBER || !ambiguous.test(atom.op().name()));
    Sort sort = fixed ? Sort.of(runner.value(atom, List.of())) : null;
    return sort == Sort.FUNCTION ? null : sort;
  }

  /** The commonest first. */
  Collection<Operator> operators() {
    return operators.values();
  }

  /** The operator that a term applies; null if it is not one of these. */
  @Nullable Operator appliedBy(Term term) {
    return operators.get(Operator.callOf(term));
  }

  /** The commonest constants of a sort, which conjectures may spell out. */
  List<Term> constants(Sort sort) {
    return constants.keySet().stream().filter(it -> constants.get(it) == sort).toList();
  }

  boolean isConstant(Term term, Sort sort) {
    return constants.get(term) == sort;
  }

  /** The names in a term that the project defines. */
  List<Op> definedIn(Term term) {
    List<Op> defined = new ArrayList<>();
    term.forEach(
        part -> defined.addAll(program.global(part.op()) == null ? List.of() : List.of(part.op())));
    return defined;
  }

  /** Whether every value in the program is true or false. */
  boolean hasOnlyTruths() {
    return onlyTruths;
  }

  /** Whether the project shows that a name may not mean what it seems to. */
  boolean isInDoubt(String name) {
    return misused.contains(name) || ambiguous.test(name);
  }

  /** The commonest operators of the code that have no known meaning. */
  List<String> unknown(int most) {
    return Subterms.commonest(unknown, most);
  }
}
