package dev.refrain.naming;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Numbers;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the sites pass for one hole, and what their code calls it. */
final class Arguments {
  private final Program program;
  private final List<String> texts = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final List<String> mentioned = new ArrayList<>();
  private final List<String> globals = new ArrayList<>();
  private final List<String> receivers = new ArrayList<>();

  Arguments(Program program, List<Example> examples, int hole) {
    this.program = program;
    for (Example example : examples) {
      Expr argument = example.call().children.get(hole).source;
      if (argument != null) {
        add(example, argument);
        example.site().forEach(parent -> addReceiver(parent, argument));
      }
    }
  }

  private void add(Example example, Expr argument) {
    texts.add(argument.op().name());
    boolean call = argument.op().kind() == Op.Kind.CALL;
    Op named = (call ? argument.child(0) : argument).op();
    if (argument.op().kind() == Op.Kind.VARIABLE) {
      variables.add(example.entry().text(argument.span()));
    } else if (named.kind() == Op.Kind.ATOM && program.dialect().isName(named.name())) {
      globals.add(named.name());
    }
    // A step from a variable, such as (+ position 1) or (cdr items), is more of the same.
    if (call && named.name().matches("1?[-+]|cdr") && argument.term().atoms() <= 3) {
      argument.children().stream()
          .filter(operand -> operand.op().kind() == Op.Kind.VARIABLE)
          .forEach(operand -> mentioned.add(example.entry().text(operand.span())));
    }
  }

  private void addReceiver(Expr parent, Expr argument) {
    Bindings.nameOf(parent, argument).ifPresent(receivers::add);
    int position = parent.op().kind() == Op.Kind.CALL ? parent.children().indexOf(argument) : 0;
    Global callee = position > 0 ? program.global(parent.child(0).op()) : null;
    Expr function = callee == null ? null : callee.definition().function();
    if (function != null && position <= function.binders().size()) {
      receivers.add(function.binders().get(position - 1).text());
    }
  }

  /** The names of the variables passed, if most sites agree on one or on the words of one. */
  List<String> agreedNames() {
    List<String> all = new ArrayList<>(variables);
    all.addAll(mentioned);
    List<String> agreed = new ArrayList<>(mostCommonFirst(all));
    agreed.removeIf(name -> Collections.frequency(all, name) * 2 <= texts.size());
    return agreed;
  }

  List<String> variableNames() {
    return mostCommonFirst(variables.isEmpty() ? mentioned : variables);
  }

  /** The names of the parameters and variables that the arguments are given to. */
  List<String> receiverNames() {
    return mostCommonFirst(receivers);
  }

  /** The words that the globals which the sites pass or call have in common; else empty. */
  String sharedWords() {
    boolean telling =
        globals.size() == texts.size()
            && globals.stream().noneMatch(Words::isBland)
            && globals.stream().distinct().count() > 1;
    String shared = telling ? Words.join(Words.shared(globals)) : "";
    return shared.length() > 2 ? shared : "";
  }

  boolean arePredicates() {
    return !globals.isEmpty() && globals.stream().allMatch(Words::isPredicate);
  }

  boolean areComparisons() {
    return !globals.isEmpty()
        && globals.stream().allMatch(name -> name.matches(".*[<>]=?\\??|=|.*=\\?"));
  }

  boolean areArithmetic() {
    return globals.stream().anyMatch(name -> name.matches("[-+*/]"));
  }

  boolean areMostlyNumbers() {
    return texts.stream().filter(Numbers::looksNumeric).count() * 2 > texts.size();
  }

  /** Whether each is spelled as a regular expression says. A call has no spelling. */
  boolean allMatch(String regex) {
    return !texts.isEmpty() && texts.stream().allMatch(spelled(regex));
  }

  boolean anyMatch(String regex) {
    return texts.stream().anyMatch(spelled(regex));
  }

  private static Predicate<String> spelled(String regex) {
    return Pattern.compile(regex, Pattern.DOTALL).asMatchPredicate();
  }

  private static List<String> mostCommonFirst(List<String> names) {
    return names.stream()
        .distinct()
        .sorted(Comparator.comparingInt(name -> -Collections.frequency(names, name)))
        .toList();
  }
}
