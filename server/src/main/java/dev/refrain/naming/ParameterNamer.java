package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names a new function's parameters: as the sites name what they pass, else as the code that
 * receives it does, else by the kind of thing passed.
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

  /**
   * By hole. The sites' own locals choose first.
   *
   * @param asInModel whether the first example's locals keep their names, whatever the others have
   */
  public List<String> names(boolean asInModel) {
    Map<Integer, String> names = new HashMap<>();
    for (int hole = 0; hole < function.arity() && !examples.isEmpty(); hole++) {
      Optional<String> own = examples.get(0).variable(hole);
      // Text that cannot be changed may spell it.
      boolean fixed =
          HoleUse.in(function, hole).stream()
              .anyMatch(it -> it.parent().op().kind() == Op.Kind.OPAQUE);
      if (own.isPresent() && (fixed || (asInModel && isPossible(own.get())))) {
        names.put(hole, own.get());
        taken.add(own.get());
      }
    }
    choose(names, hole -> kept(hole, passed.get(hole).agreedName().stream()));
    choose(names, this::fromEvidence);
    choose(names, this::asAnother);
    choose(names, this::fromKind);
    return IntStream.range(0, function.arity()).mapToObj(names::get).toList();
  }

  private void choose(Map<Integer, String> names, IntFunction<Stream<String>> proposals) {
    for (int hole = 0; hole < function.arity(); hole++) {
      Optional<String> name =
          names.containsKey(hole) ? Optional.empty() : proposals.apply(hole).findFirst();
      if (name.isPresent()) {
        names.put(hole, name.get());
        taken.add(name.get());
      }
    }
  }

  /** What the code at the sites calls the value, best first. */
  private Stream<String> fromEvidence(int hole) {
    Arguments arguments = passed.get(hole);
    List<HoleUse> uses = HoleUse.in(function, hole);
    Stream<String> locals =
        kept(hole, arguments.variableNames().stream().filter(it -> !NameWords.of(it).isEmpty()));
    if (function.parameters().get(hole).passing() == Parameter.Passing.DEFERRED) {
      return Stream.empty();
    } else if (HoleUse.isFunction(customs, function, hole)) {
      return Stream.concat(
          locals,
          free(
              Stream.concat(
                  arguments.parameterNames().stream(), Stream.of(functionName(arguments, uses)))));
    }
    List<String> made = new ArrayList<>();
    uses.forEach(use -> use.key().ifPresent(made::add));
    made.addAll(arguments.parameterNames());
    arguments.switchedOn().ifPresent(made::add);
    made.add(arguments.sharedEnding());
    return Stream.of(
            binderNames(arguments, uses),
            free(Stream.of(arguments.areVariables() ? arguments.sharedEnding() : "")),
            free(made.stream()),
            free(
                uses.stream()
                    .flatMap(use -> role(use, arguments).stream())
                    .filter(
                        it -> !arguments.areVariables() || arguments.variableNames().size() > 2)),
            locals)
        .flatMap(names -> names);
  }

  /**
   * A value that is only bound to a variable takes its name; one that a loop starts from says so.
   */
  private Stream<String> binderNames(Arguments arguments, List<HoleUse> uses) {
    if (uses.size() != 1 || arguments.binderNames().isEmpty()) {
      return Stream.empty();
    }
    String binder = arguments.binderNames().get(0);
    Role form = uses.get(0).parent().op().role();
    if (form == Role.LET || form == Role.LET_IN_ORDER) {
      return Stream.of(binder).filter(this::isPossible);
    }
    return free(Stream.of(binder.length() > 1 ? "initial-" + binder : "start"))
        .filter(it -> form == Role.LOOP && !arguments.areVariables());
  }

  /** So that a call of it reads well; empty if only its kind is known. */
  private String functionName(Arguments arguments, List<HoleUse> uses) {
    String verb = arguments.sharedVerb();
    String noun = arguments.sharedEnding();
    if (arguments.kindOfFunction().isPresent()) {
      return "";
    } else if (!verb.isEmpty() || !noun.isEmpty()) {
      return verb.isEmpty() ? noun + "-of" : noun.isEmpty() ? verb + "-fn" : verb + "-" + noun;
    }
    boolean compared =
        function
            .pattern()
            .contains(
                it ->
                    customs.is(Group.ORDERING, Actions.head(it))
                        && uses.stream().anyMatch(use -> it.children().contains(use.parent())));
    return compared ? "key" : "";
  }

  /** The part that a value plays where the body uses it. */
  private Optional<String> role(HoleUse use, Arguments arguments) {
    String callee = use.callee();
    if (use.parent().op().role().isConditional() && use.child() == 0) {
      return Optional.of("condition").filter(it -> !arguments.are(Role.BOOLEAN));
    } else if (use.parent().op().role() == Role.OR && use.isLast()) {
      return Optional.of("default");
    } else if (callee.isEmpty() || arguments.kind() == Kind.CALLER) {
      return Optional.empty();
    } else if (customs.is(Group.CONCATENATION, callee) && arguments.are(Role.STRING)) {
      return Optional.of(use.child() == 1 ? "prefix" : use.isLast() ? "suffix" : "text");
    } else if (customs.is(Group.FAILURE, callee) && arguments.kind() == Kind.STRING) {
      return Optional.of("message");
    }
    boolean isBound = customs.is(Group.ORDERING, callee) && use.parent().arity() > 3;
    return customs
        .number(callee)
        .filter(it -> arguments.areMostlyNumbers() && !isBound)
        .or(() -> customs.operand(callee, use.child() - 1))
        .or(() -> afterCallee(use, arguments));
  }

  /**
   * A name in {@code (team "web")} is a team's name, and {@code (set-pen-width! p 1)} has a width.
   */
  private Optional<String> afterCallee(HoleUse use, Arguments arguments) {
    List<String> words = NameWords.of(use.callee());
    String topic = NameWords.join(NameWords.last(1, words));
    if (topic.length() < 3
        || !English.isNoun(topic)
        || customs.is(Group.BLAND, use.callee())
        || customs.is(Group.MUTE, use.callee())) {
      return Optional.empty();
    } else if (words.contains("set") && use.isLast()) {
      return Optional.of(topic);
    }
    boolean isName = arguments.kind() == Kind.STRING || arguments.kind() == Kind.SYMBOL;
    return Optional.of(topic + (isName ? "-name" : "-value"))
        .filter(
            it ->
                use.child() == 1
                    && words.size() == 1
                    && (use.isLast() || isName)
                    && !program.lowering(file).isReserved(use.callee()));
  }

  /** For the second value that plays some part. */
  private Stream<String> asAnother(int hole) {
    return free(
        HoleUse.in(function, hole).stream()
            .filter(use -> !HoleUse.isFunction(customs, function, hole))
            .flatMap(use -> role(use, passed.get(hole)).stream())
            .filter(name -> name.length() > 2 && taken.contains(name))
            .map(name -> "other-" + name));
  }

  /** The usual names for such a value, then one that says where it goes, and at last a number. */
  private Stream<String> fromKind(int hole) {
    Arguments arguments = passed.get(hole);
    Parameter parameter = function.parameters().get(hole);
    boolean thunk = parameter.passing() == Parameter.Passing.DEFERRED && parameter.variables() == 0;
    List<HoleUse> uses = HoleUse.in(function, hole);
    boolean computed =
        uses.stream()
            .anyMatch(
                use ->
                    customs.is(Group.ARITHMETIC, use.callee())
                        || customs.is(Group.ORDERING, use.callee()));
    Kind kind =
        HoleUse.isFunction(customs, function, hole)
            ? arguments.kindOfFunction().orElse(thunk ? Kind.THUNK : Kind.PROCEDURE)
            : arguments.kind();
    List<String> usual =
        customs.parameters(
            computed && (kind == Kind.PART || kind == Kind.OTHER) ? Kind.QUANTITY : kind);
    List<String> names = new ArrayList<>(usual.isEmpty() ? customs.parameters(Kind.OTHER) : usual);
    String stem = names.isEmpty() ? "value" : names.get(0);
    for (HoleUse use : uses) {
      NameWords.last(1, NameWords.of(use.callee())).forEach(word -> names.add(word + "-" + stem));
    }
    Stream.of("other-", "third-").forEach(word -> names.add(word + stem));
    return free(Stream.concat(names.stream(), Stream.iterate(2, n -> n + 1).map(n -> "arg" + n)));
  }

  /**
   * A name that the author gave a local may hide a global as it did there. Where the body is that
   * very local's scope, other variables of its name are no harm either.
   */
  private Stream<String> kept(int hole, Stream<String> locals) {
    return locals
        .filter(this::isPossible)
        .filter(
            it -> !inBody.contains(it) || examples.get(0).variable(hole).equals(Optional.of(it)));
  }

  private boolean isPossible(String name) {
    return !taken.contains(name)
        && !globals.contains(name)
        && program.dialect().isName(name)
        && !program.lowering(file).isKeyword(name)
        && !program.lowering(file).isSpecial(name);
  }

  /** A name that is made up hides no global that the file uses. */
  private Stream<String> free(Stream<String> names) {
    Source source = program.source(file);
    return names
        .filter(name -> !name.isEmpty() && isPossible(name) && !inBody.contains(name))
        .filter(
            name ->
                source == null
                    || !source.words().containsKey(name)
                    || (program.global(file, name) == null
                        && !program.lowering(file).isReserved(name)));
  }
}
