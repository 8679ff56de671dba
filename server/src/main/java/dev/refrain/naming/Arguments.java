package dev.refrain.naming;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.dialect.NamingCustoms.Mark;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the sites pass for one hole, and what their code calls it. */
final class Arguments {
  private final Program program;
  private final NamingCustoms customs;
  private final List<Op> roots = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();

  /** The globals that are passed, and the functions and keys that give what is passed. */
  private final List<String> globals = new ArrayList<>();

  private final List<String> parameters = new ArrayList<>();
  private final List<String> binders = new ArrayList<>();

  /** The words of the callers that pass true, and of those that pass false. */
  private final Map<Boolean, Set<String>> switchers = new HashMap<>();

  private int namingTheirCaller;

  Arguments(Program program, List<Example> examples, int hole) {
    this.program = program;
    customs = program.dialect().naming();
    for (Example example : examples) {
      Expr argument = example.arguments().get(hole);
      if (argument != null) {
        example.variable(hole).ifPresent(variables::add);
        add(example, argument);
        List<Expr> path = example.site().pathTo(argument.span());
        int parent = path.indexOf(argument) - 1;
        if (parent >= 0) {
          addReceiver(path.get(parent), argument);
        }
      }
    }
  }

  private void add(Example example, Expr argument) {
    roots.add(argument.op());
    if (argument.op().role() == Role.BOOLEAN) {
      Set<String> words =
          switchers.computeIfAbsent(argument.op().name().matches("#?t.*"), it -> new HashSet<>());
      Example.callers(List.of(example)).forEach(it -> words.addAll(NameWords.of(it)));
    }
    boolean call = argument.op().kind() == Op.Kind.CALL;
    Op named = (call ? argument.child(0) : argument).op();
    if (named.kind() == Op.Kind.ATOM && (call || !named.role().isLiteral())) {
      globals.add(named.name());
    } else if (named.role().isLiteral()
        && Example.callers(List.of(example)).stream()
            .anyMatch(it -> NameWords.of(it).equals(NameWords.of(named.name())))) {
      namingTheirCaller++;
    }
  }

  private void addReceiver(Expr parent, Expr argument) {
    Holder.binderBefore(parent, argument).ifPresent(binders::add);
    int position = parent.op().kind() == Op.Kind.CALL ? parent.children().indexOf(argument) : 0;
    Global callee = position > 0 ? program.global(parent.child(0).op()) : null;
    Expr function = callee == null ? null : callee.definition().function();
    if (function != null && position <= function.binders().size()) {
      // A leading line says that the callee does not use it, which is no name for one that is used.
      parameters.add(function.binders().get(position - 1).text().replaceFirst("^_+", ""));
    }
  }

  /** The name of the variable that most sites pass, if there is one. */
  Optional<String> agreedName() {
    return variableNames().stream()
        .filter(name -> Collections.frequency(variables, name) * 2 > roots.size())
        .findFirst();
  }

  List<String> variableNames() {
    return NameWords.mostCommonFirst(variables);
  }

  boolean areVariables() {
    return !roots.isEmpty() && variables.size() == roots.size();
  }

  /** The parameters of the program's own functions that the arguments are passed for. */
  List<String> parameterNames() {
    return NameWords.mostCommonFirst(parameters);
  }

  /** The variables in the shared code that the arguments are bound to. */
  List<String> binderNames() {
    return NameWords.mostCommonFirst(binders);
  }

  /** The last words that the names which the sites pass or call all end in; else empty. */
  String sharedEnding() {
    List<String> names = Stream.concat(variables.stream(), globals.stream()).toList();
    if (names.size() < Math.max(2, roots.size())
        || names.stream()
            .anyMatch(it -> customs.is(Group.BLAND, it) || customs.is(Group.MUTE, it))) {
      return "";
    }
    List<String> last = NameWords.last(1, NameWords.of(names.get(0)));
    boolean shared =
        names.stream().allMatch(it -> NameWords.last(1, NameWords.of(it)).equals(last));
    String word = NameWords.join(last);
    return shared && word.length() > 1 && English.isNoun(word) ? word : "";
  }

  /** The verb that the functions which are passed all have in their names; else empty. */
  String sharedVerb() {
    List<String> shared = NameWords.shared(globals.stream().map(NameWords::of).toList());
    return areGlobals() ? English.verbIn(shared).orElse("") : "";
  }

  /** The one word that only the callers which pass true have in their names, as a question. */
  Optional<String> switchedOn() {
    Set<String> words = new HashSet<>(switchers.getOrDefault(true, Set.of()));
    words.removeAll(switchers.getOrDefault(false, Set.of()));
    String mark = customs.marks(Mark.PREDICATE).contains("?") ? "?" : "";
    return words.stream()
        .filter(it -> are(Role.BOOLEAN) && words.size() == 1)
        .map(it -> it + mark)
        .findFirst();
  }

  private boolean areGlobals() {
    return globals.size() == roots.size() && all(op -> op.kind() == Op.Kind.ATOM);
  }

  /** Whether the globals that are passed or called are all of a group. */
  private boolean are(Group group) {
    return !globals.isEmpty() && globals.stream().allMatch(name -> customs.is(group, name));
  }

  boolean are(Role role) {
    return all(op -> op.role() == role);
  }

  boolean areMostlyNumbers() {
    return roots.stream().filter(op -> op.role() == Role.NUMBER).count() * 2 > roots.size();
  }

  private boolean all(Predicate<Op> test) {
    return !roots.isEmpty() && roots.stream().allMatch(test);
  }

  /** What kind of function is passed, if the globals that are passed or called tell. */
  Optional<Kind> kindOfFunction() {
    if (are(Group.ORDERING)) {
      return Optional.of(Kind.ORDERING);
    } else if (are(Group.EQUALITY)) {
      return Optional.of(Kind.EQUALITY);
    } else if (are(Group.PREDICATE)) {
      return Optional.of(Kind.PREDICATE);
    }
    return are(Group.ARITHMETIC) && areGlobals() ? Optional.of(Kind.OPERATOR) : Optional.empty();
  }

  /** What kind of value is passed. */
  Kind kind() {
    if (namingTheirCaller == roots.size() && !roots.isEmpty()) {
      return Kind.CALLER;
    } else if (areMostlyNumbers()) {
      return all(op -> op.name().matches("\\d+")) ? Kind.INTEGER : Kind.NUMBER;
    } else if (are(Role.STRING)) {
      return all(op -> !NameWords.hasDirective(op.name())) ? Kind.STRING : Kind.TEMPLATE;
    } else if (are(Role.QUOTED_DATA)) {
      return Kind.LIST;
    } else if (are(Role.QUOTED_SYMBOL)
        || all(op -> op.role() == Role.CONSTANT && op.name().startsWith(":"))) {
      return Kind.SYMBOL;
    } else if (all(op -> op.role().isFunction())) {
      return Kind.PROCEDURE;
    } else if (are(Role.CHARACTER)) {
      return Kind.CHARACTER;
    } else if (are(Role.BOOLEAN) || (are(Group.PREDICATE) && !areGlobals())) {
      return Kind.BOOLEAN;
    } else if (areGlobals() && kindOfFunction().isPresent()) {
      return kindOfFunction().get();
    } else if (globals.stream().anyMatch(name -> customs.is(Group.ARITHMETIC, name))) {
      return Kind.QUANTITY;
    }
    return roots.stream().anyMatch(op -> op.role().isLiteral()) ? Kind.OTHER : Kind.PART;
  }
}
