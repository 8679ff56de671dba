package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.dialect.NamingCustoms.Mark;
import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names a new function's parameters: as the sites name what they pass, else as the code that
 * receives it does ({@link HoleRoles}), else by the kind of thing passed.
 */
public final class ParameterNamer {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s()\\[\\]{}'`,]+");

  private final Program program;
  private final NamingCustoms customs;
  private final Path file;
  private final Abstraction function;
  private final List<Example> examples;
  private final List<Arguments> passed;
  private final Set<String> inBody;
  private final Set<String> globals = new HashSet<>();
  private final Set<String> taken = new HashSet<>();

  /**
   * @param examples of which the first has the code that becomes the body
   * @param inBody the names of the body's own variables
   * @param functions the names of the new functions, this one included
   */
  public ParameterNamer(
      Program program,
      Path file,
      Abstraction function,
      List<Example> examples,
      Set<String> inBody,
      Set<String> functions) {
    this.program = program;
    customs = program.dialect().naming();
    this.file = file;
    this.function = function;
    this.examples = examples;
    this.inBody = inBody;
    passed =
        IntStream.range(0, function.arity())
            .mapToObj(hole -> new Arguments(program, examples, hole))
            .toList();
    taken.addAll(functions);
    Set<Op> ops = new HashSet<>();
    function.pattern().forEach(part -> ops.add(part.op()));
    ops.forEach(op -> globals.addAll(namesIn(op)));
  }

  /**
   * The globals that an operator mentions. In code that is not looked into, any word may be one.
   */
  private static List<String> namesIn(Op op) {
    boolean mentions = op.kind() == Op.Kind.ATOM || op.kind() == Op.Kind.OPAQUE;
    return mentions && !op.role().isLiteral() ? List.of(BETWEEN_NAMES.split(op.name())) : List.of();
  }

  /** By hole. The sites' own locals choose first; others that come to one name are numbered. */
  public List<String> names() {
    Map<Integer, String> names = new HashMap<>();
    for (int hole = 0; hole < function.arity() && !examples.isEmpty(); hole++) {
      Optional<String> own = examples.get(0).variable(hole);
      if (own.isPresent()
          && HoleUse.in(function, hole).stream()
              .anyMatch(use -> use.parent().op().kind() == Op.Kind.OPAQUE)) {
        // Text that cannot be changed spells it.
        names.put(hole, own.get());
        taken.add(own.get());
      }
    }
    for (int hole = 0; hole < function.arity(); hole++) {
      for (String local : passed.get(hole).agreedNames()) {
        if (!names.containsKey(hole) && canKeep(local, hole) && taken.add(local)) {
          names.put(hole, local);
        }
      }
    }
    Map<Integer, String> locals = Map.copyOf(names);
    List<Integer> others =
        IntStream.range(0, function.arity()).filter(it -> !names.containsKey(it)).boxed().toList();
    List<String> stems = new ArrayList<>();
    for (int hole : others) {
      // Of letters there are enough for each to have its own, and a local has a name to fall back
      // on.
      boolean local = passed.get(hole).areVariables();
      stems.add(
          proposals(hole).stream()
              .filter(name -> (name.length() > 1 && !local) || !stems.contains(name))
              .findFirst()
              .orElse("value"));
    }
    for (int i = 0; i < others.size(); i++) {
      String stem = stems.get(i);
      String paired = companion(others.get(i), locals) + "-" + stem;
      String name =
          Collections.frequency(stems, stem) == 1 && proposals(others.get(i)).contains(stem)
              ? stem
              : !paired.startsWith("-") && isFree(paired)
                  ? paired
                  : Stream.iterate(1, number -> number + 1)
                      .map(number -> numbered(stem, number))
                      .filter(it -> isFree(it) && !stems.contains(it))
                      .findFirst()
                      .orElseThrow();
      taken.add(name);
      names.put(others.get(i), name);
    }
    return IntStream.range(0, function.arity()).mapToObj(names::get).toList();
  }

  /** The name of the one other parameter in the call that a hole stands in; else empty. */
  private String companion(int hole, Map<Integer, String> locals) {
    List<HoleUse> uses = HoleUse.in(function, hole);
    if (uses.size() != 1 || uses.get(0).callee().isEmpty()) {
      return "";
    }
    List<Integer> beside =
        uses.get(0).parent().children().stream()
            .filter(it -> it.op().kind() == Op.Kind.PARAMETER && it.op().index() != hole)
            .map(it -> it.op().index())
            .toList();
    boolean own =
        beside.size() == 1
            && HoleUse.in(function, beside.get(0)).stream()
                    .map(HoleUse::callee)
                    .filter(uses.get(0).callee()::equals)
                    .count()
                == 1;
    return own ? locals.getOrDefault(beside.get(0), "") : "";
  }

  private String numbered(String stem, int number) {
    String mark =
        customs.marks(Mark.PREDICATE).stream().filter(stem::endsWith).findFirst().orElse("");
    String word = stem.substring(0, stem.length() - mark.length());
    boolean plain = !word.isEmpty() && Character.isLetter(word.charAt(word.length() - 1));
    return word + (plain ? "" : "_") + number + mark;
  }

  /**
   * A name that the author gave a local may hide a global as it did there. Where the body is that
   * very local's scope, other variables of its name are no harm either.
   */
  private boolean canKeep(String local, int hole) {
    boolean own = examples.get(0).variable(hole).filter(local::equals).isPresent();
    return isPossible(local) && (own || !inBody.contains(local));
  }

  private boolean isPossible(String name) {
    return !taken.contains(name)
        && !globals.contains(name)
        && program.dialect().isName(name)
        && !program.lowering(file).isKeyword(name)
        && !program.lowering(file).isSpecial(name);
  }

  /** A name that is made up hides no global that the file uses. */
  private boolean isFree(String name) {
    Source source = program.source(file);
    boolean hides =
        source != null
            && source.words().containsKey(name)
            && (program.global(file, name) != null || program.lowering(file).isReserved(name));
    return isPossible(name) && !inBody.contains(name) && !hides;
  }

  /** The names that a hole could have, best first. */
  private List<String> proposals(int hole) {
    Arguments arguments = passed.get(hole);
    Parameter parameter = function.parameters().get(hole);
    if (parameter.passing() == Parameter.Passing.DEFERRED) {
      Kind other = parameter.variables() == 0 ? Kind.THUNK : Kind.PROCEDURE;
      List<String> names =
          new ArrayList<>(
              customs.parameters(arguments.are(Group.PREDICATE) ? Kind.PREDICATE : other));
      return free(names);
    }
    List<HoleUse> uses = HoleUse.in(function, hole);
    List<String> names = new ArrayList<>(binderNames(arguments, uses));
    List<String> locals =
        arguments.variableNames().stream().filter(name -> canKeep(name, hole)).toList();
    if (uses.stream().anyMatch(HoleUse::isCall) || isOperator(arguments)) {
      names.addAll(free(List.of(arguments.sameGlobal())));
      names.addAll(free(arguments.parameterNames()));
      names.addAll(free(new FunctionParameterNames(customs, function, arguments, uses).names()));
      return names;
    }
    HoleRoles roles = new HoleRoles(program, file, arguments);
    List<String> made = new ArrayList<>();
    String shared =
        arguments.areVariables() && isAmbiguous(arguments.sharedWords())
            ? ""
            : arguments.sharedWords();
    made.addAll(arguments.areVariables() ? List.of(shared) : List.of());
    made.add(arguments.sameGlobal());
    if (!arguments.switchedOn().isEmpty()) {
      made.add(
          arguments.switchedOn() + customs.marks(Mark.PREDICATE).stream().findFirst().orElse(""));
    }
    uses.forEach(use -> roles.label(use).ifPresent(made::add));
    made.addAll(arguments.parameterNames());
    made.addAll(arguments.nameTheirHolders() ? customs.parameters(Kind.CALLER) : List.of());
    made.add(shared);
    names.addAll(free(made));
    // What has several uses has no one role.
    names.addAll(uses.size() > 1 ? locals : List.of());
    if (uses.stream().map(roles::role).distinct().count() == 1 || !arguments.areMostlyNumbers()) {
      names.addAll(free(uses.stream().flatMap(use -> roles.role(use).stream()).toList()));
    }
    names.addAll(locals);
    String symbols = arguments.kindOfSymbols();
    names.addAll(free(symbols.isEmpty() ? List.of() : List.of(symbols + "-key")));
    boolean computed =
        uses.stream()
            .anyMatch(
                use ->
                    customs.is(Group.ARITHMETIC, use.callee())
                        || customs.is(Group.ORDERING, use.callee()));
    names.addAll(free(arguments.areSentences() ? List.of("message") : List.of()));
    Kind kind = arguments.kind();
    names.addAll(
        free(
            customs.parameters(
                computed && (kind == Kind.PART || kind == Kind.OTHER) ? Kind.QUANTITY : kind)));
    names.addAll(free(customs.parameters(Kind.OTHER)));
    return names;
  }

  /** Whether the arguments of several holes have these words in common. */
  private boolean isAmbiguous(String words) {
    return IntStream.range(0, function.arity())
            .filter(hole -> passed.get(hole).sharedWords().equals(words))
            .count()
        > 1;
  }

  private List<String> free(List<String> names) {
    return names.stream().filter(name -> !name.isEmpty() && isFree(name)).toList();
  }

  /**
   * A value that is only bound to a variable takes its name; one that a loop starts from says so.
   */
  private List<String> binderNames(Arguments arguments, List<HoleUse> uses) {
    if (uses.size() != 1 || arguments.areVariables() || arguments.binderNames().isEmpty()) {
      return List.of();
    }
    String binder = arguments.binderNames().get(0);
    Role form = uses.get(0).parent().op().role();
    if (form == Role.LET || form == Role.LET_IN_ORDER) {
      return isPossible(binder) ? List.of(binder) : List.of();
    }
    return free(List.of(binder.length() > 1 ? "initial-" + binder : "start"));
  }

  /** Whether functions are passed on, as to a map, without being called here. */
  private static boolean isOperator(Arguments arguments) {
    return arguments.areGlobals()
        && (arguments.are(Group.ARITHMETIC) || arguments.areComparisons());
  }
}
