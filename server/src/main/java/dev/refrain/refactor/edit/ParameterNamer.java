package dev.refrain.refactor.edit;

import dev.refrain.language.Expr;
import dev.refrain.language.Global;
import dev.refrain.language.Numbers;
import dev.refrain.language.Program;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Names a new function's parameters: as the sites name what they pass, else as the callee or the
 * binding that receives it does, else by the kind of thing passed.
 */
final class ParameterNamer {
  private final Program program;
  private final List<Example> examples;
  private final Set<String> taken = new HashSet<>();

  /** A parameter must not hide, or be hidden by, any name that is written in the body. */
  ParameterNamer(Program program, List<Example> examples, Set<String> inBody) {
    this.program = program;
    this.examples = examples;
    taken.addAll(inBody);
  }

  List<String> names(Abstraction abstraction) {
    List<String> names = new ArrayList<>();
    for (int hole = 0; hole < abstraction.arity(); hole++) {
      List<String> proposals = proposals(abstraction, hole);
      String name = proposals.stream().filter(this::isFree).findFirst().orElse(null);
      for (int number = 2; name == null; number++) {
        String numbered = proposals.get(proposals.size() - 1) + "-" + number;
        name = isFree(numbered) ? numbered : null;
      }
      taken.add(name);
      names.add(name);
    }
    return names;
  }

  private boolean isFree(String name) {
    return !taken.contains(name)
        && program.language().isName(name)
        && !program.lowering().isReserved(name)
        && !program.globals().containsKey(name);
  }

  private List<String> proposals(Abstraction abstraction, int hole) {
    List<String> passed = new ArrayList<>();
    List<String> receiving = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    List<String> heads = new ArrayList<>();
    for (Example example : examples) {
      Expr argument = example.call().children.get(hole).source;
      if (argument != null) {
        arguments.add(argument.term());
        Expr named = argument.op().kind() == Op.Kind.CALL ? argument.child(0) : argument;
        String spelling = example.entry().text(named.span());
        if (named.children().isEmpty()
            && program.language().isName(spelling)
            && named.op().kind() != Op.Kind.OPAQUE) {
          (argument.op().kind() == Op.Kind.VARIABLE ? passed : heads).add(spelling);
        }
        example.site().forEach(parent -> addReceiver(parent, argument, receiving));
      }
    }
    List<String> proposals = new ArrayList<>();
    Parameter parameter = abstraction.parameters().get(hole);
    boolean called =
        parameter.passing() == Parameter.Passing.DEFERRED || isCalled(abstraction.pattern(), hole);
    if (parameter.passing() != Parameter.Passing.DEFERRED) {
      proposals.addAll(passed.size() * 2 >= arguments.size() ? mostCommonFirst(passed) : List.of());
      proposals.addAll(mostCommonFirst(receiving));
      proposals.addAll(mostCommonFirst(passed));
    }
    List<String> shared =
        heads.size() == arguments.size() && heads.stream().distinct().count() > 1
            ? Words.shared(heads)
            : List.of();
    if (!shared.isEmpty()) {
      proposals.add(String.join("-", shared) + (called ? "-proc" : ""));
    }
    proposals.addAll(called ? functionNames(parameter, heads) : valueNames(arguments));
    return proposals;
  }

  private void addReceiver(Expr parent, Expr argument, List<String> names) {
    Bindings.nameOf(parent, argument).ifPresent(names::add);
    if (parent.op().name().matches("\\((if|cond|when|unless) .*")
        && parent.child(0).equals(argument)) {
      names.add("condition");
    }
    int position = parent.op().kind() == Op.Kind.CALL ? parent.children().indexOf(argument) : 0;
    Global callee = position > 0 ? program.globals().get(parent.child(0).op().name()) : null;
    Expr function = callee == null ? null : callee.definition().function();
    if (function != null && position <= function.binders().size()) {
      names.add(function.binders().get(position - 1).text());
    }
  }

  private static boolean isCalled(Term pattern, int hole) {
    Term parameter = Term.of(Op.parameter(hole));
    return pattern.contains(
        part -> part.op().kind() == Op.Kind.CALL && part.child(0).equals(parameter));
  }

  private static List<String> functionNames(Parameter parameter, List<String> heads) {
    if (!heads.isEmpty()
        && heads.stream().allMatch(head -> head.endsWith("?") || head.matches("[<>=]=?"))) {
      return List.of("test?", "other-test?");
    }
    if (parameter.passing() != Parameter.Passing.DEFERRED) {
      return List.of("operation", "other-operation");
    }
    return parameter.variables() == 0
        ? List.of("thunk", "other-thunk")
        : List.of("proc", "action", "other-proc");
  }

  private static List<String> valueNames(List<Term> arguments) {
    List<String> texts = arguments.stream().map(argument -> argument.op().name()).toList();
    if (texts.isEmpty()) {
      return List.of("value", "other", "part");
    } else if (texts.stream().allMatch(text -> text.matches("[0-9]+"))) {
      return List.of("n", "m", "k", "number");
    } else if (texts.stream().filter(Numbers::looksNumeric).count() * 2 > texts.size()) {
      return List.of("x", "y", "z", "w", "amount");
    } else if (texts.stream().allMatch(text -> text.startsWith("\""))) {
      return List.of("text", "label", "other-text");
    } else if (texts.stream().allMatch(text -> text.startsWith("'("))) {
      return List.of("items", "other-items");
    } else if (texts.stream().allMatch(text -> text.startsWith("'"))) {
      return List.of("name", "tag", "other-name");
    } else if (texts.stream().allMatch(text -> text.startsWith("(lambda"))) {
      return List.of("proc", "action", "other-proc");
    } else if (texts.stream().allMatch(text -> text.startsWith("#\\"))) {
      return List.of("char", "other-char");
    } else if (texts.stream().allMatch(text -> text.equals("#t") || text.equals("#f"))) {
      return List.of("flag", "other-flag");
    }
    return List.of("value", "other", "part", "extra");
  }

  private static List<String> mostCommonFirst(List<String> names) {
    return names.stream()
        .distinct()
        .sorted(Comparator.comparingInt(name -> -Collections.frequency(names, name)))
        .toList();
  }
}
