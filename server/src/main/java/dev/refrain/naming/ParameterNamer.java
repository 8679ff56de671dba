package dev.refrain.naming;

import dev.refrain.program.Program;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Names a new function's parameters: as the sites name what they pass, else as the code that
 * receives it does ({@link Roles}), else by the kind of thing passed.
 */
public final class ParameterNamer {
  /** A place where the body has a parameter. */
  private record Use(Term parent, int child) {
    boolean isCall() {
      return parent.op().kind() == Op.Kind.CALL && child == 0;
    }
  }

  private final Program program;
  private final Path file;
  private final List<Example> examples;
  private final Set<String> taken = new HashSet<>();

  /** A parameter must not hide, or be hidden by, any name that is written in the body. */
  public ParameterNamer(Program program, Path file, List<Example> examples, Set<String> inBody) {
    this.program = program;
    this.file = file;
    this.examples = examples;
    taken.addAll(inBody);
  }

  /** Parameters that come to the same name are numbered. */
  public List<String> names(Abstraction abstraction) {
    List<String> stems = new ArrayList<>();
    for (int hole = 0; hole < abstraction.arity(); hole++) {
      List<String> free = proposals(abstraction, hole).stream().filter(this::isFree).toList();
      // Of letters there are enough for each to have its own.
      stems.add(
          free.stream()
              .filter(name -> name.length() > 1 || !stems.contains(name))
              .findFirst()
              .orElse("value"));
    }
    List<String> names = new ArrayList<>();
    for (String stem : stems) {
      boolean alone = Collections.frequency(stems, stem) == 1;
      String name =
          Stream.iterate(alone ? 0 : 1, number -> number + 1)
              .map(number -> numbered(stem, number))
              .filter(it -> isFree(it) && (it.equals(stem) || !stems.contains(it)))
              .findFirst()
              .orElseThrow();
      taken.add(name);
      names.add(name);
    }
    return names;
  }

  private static String numbered(String stem, int number) {
    int end = stem.length() - (stem.endsWith("?") ? 1 : 0);
    boolean plain = end > 0 && Character.isLetter(stem.charAt(end - 1));
    return number == 0
        ? stem
        : stem.substring(0, end) + (plain ? "" : "_") + number + stem.substring(end);
  }

  private boolean isFree(String name) {
    return !taken.contains(name)
        && program.dialect().isName(name)
        && !program.lowering(file).isReserved(name)
        && program.global(file, name) == null;
  }

  private List<String> proposals(Abstraction abstraction, int hole) {
    Arguments arguments = new Arguments(program, examples, hole);
    Parameter parameter = abstraction.parameters().get(hole);
    if (parameter.passing() == Parameter.Passing.DEFERRED) {
      String otherwise = parameter.variables() == 0 ? "thunk" : "proc";
      return List.of(arguments.arePredicates() ? "test?" : otherwise, "action");
    }
    List<Use> uses = uses(abstraction.pattern(), hole);
    List<String> proposals = new ArrayList<>(arguments.agreedNames());
    proposals.addAll(arguments.receiverNames());
    if (uses.stream().anyMatch(Use::isCall)) {
      proposals.addAll(functionNames(arguments, abstraction.pattern(), uses));
      return proposals;
    }
    proposals.add(arguments.sharedWords());
    // What has several uses has no one role.
    proposals.addAll(uses.size() > 1 ? arguments.variableNames() : List.of());
    if (uses.size() == 1 || !arguments.areMostlyNumbers()) {
      uses.forEach(use -> role(use, arguments).ifPresent(proposals::add));
    }
    proposals.addAll(arguments.variableNames());
    if (!arguments.areMostlyNumbers()
        && uses.stream().anyMatch(use -> Idioms.head(use.parent).matches("[-+*/<>=]=?"))) {
      proposals.add("amount");
    }
    proposals.addAll(valueNames(arguments));
    return proposals;
  }

  private static List<Use> uses(Term pattern, int hole) {
    Term parameter = Term.of(Op.parameter(hole));
    List<Use> uses = new ArrayList<>();
    pattern.forEach(
        parent -> {
          for (int i = 0; i < parent.arity(); i++) {
            if (parent.child(i).equals(parameter)) {
              uses.add(new Use(parent, i));
            }
          }
        });
    return uses;
  }

  /** A name in {@code (team "web")} is a team's name, and a number in {@code (days 3)} counts. */
  private Optional<String> role(Use use, Arguments arguments) {
    String head = Idioms.head(use.parent);
    boolean telling =
        head.length() > 2
            && !Words.isBland(head)
            && !Words.of(head).isEmpty()
            && !program.lowering(file).isReserved(head)
            && use.child == 1;
    String topic = telling ? Words.of(head).get(Words.of(head).size() - 1) : "";
    if (telling && !topic.equals("error") && arguments.allMatch("\"\\S+\"|'[^(].*")) {
      return Optional.of(topic + "-name");
    }
    if (arguments.areMostlyNumbers()) {
      return telling && use.parent.arity() == 2
          ? Optional.of(topic + (topic.endsWith("s") ? "-count" : "-value"))
          : Roles.ofNumberIn(use.parent)
              .or(() -> Roles.of(use.parent, use.child).filter(role -> !role.equals("item")));
    }
    return Roles.of(use.parent, use.child);
  }

  private static List<String> functionNames(Arguments arguments, Term pattern, List<Use> uses) {
    if (arguments.arePredicates()) {
      return List.of(arguments.areComparisons() ? "compare" : "test?", "predicate");
    }
    Term call = uses.get(0).parent;
    boolean compared =
        pattern.contains(it -> Idioms.head(it).matches(".*[<>].?") && it.children().contains(call));
    String shared = arguments.sharedWords();
    List<String> names =
        new ArrayList<>(compared && call.arity() == 2 ? List.of("key") : List.of());
    names.addAll(shared.isEmpty() ? List.of() : List.of(shared + "-proc"));
    names.addAll(List.of(call.arity() > 2 ? "operation" : "proc", "action"));
    return names;
  }

  private static List<String> valueNames(Arguments arguments) {
    if (arguments.allMatch("[0-9]+")) {
      return List.of("n", "m", "k", "amount");
    } else if (arguments.areMostlyNumbers()) {
      return List.of("x", "y", "z", "w", "amount");
    } else if (arguments.allMatch("\".*")) {
      return List.of(arguments.anyMatch(".*[~%]\\w.*") ? "template" : "text", "label");
    } else if (arguments.allMatch("'\\(.*")) {
      return List.of("items", "data");
    } else if (arguments.allMatch("'.*")) {
      return List.of("name", "tag");
    } else if (arguments.allMatch("\\(lambda.*")) {
      return List.of("proc", "action");
    } else if (arguments.allMatch("#\\\\.*")) {
      return List.of("char");
    } else if (arguments.allMatch("#[tf].*")) {
      return List.of("flag");
    }
    if (arguments.areArithmetic()) {
      return List.of("amount", "value");
    }
    return arguments.anyMatch("[\"#'\\d].*") ? List.of("value", "part") : List.of("part", "value");
  }
}
