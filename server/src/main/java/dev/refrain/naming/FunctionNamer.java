package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Callee;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names new functions: after a comment above their sites, else after what holds the sites, else
 * after what their bodies do. The first of these {@link Stems} that is free wins, spelled by the
 * {@link FileHabits} of the file that the function goes to.
 */
public final class FunctionNamer {
  /** A longer stem is taken only if no shorter one is free. */
  private static final int MAX_LENGTH = 30;

  /** The last number that is tried after a stem that is taken. */
  private static final int MAX_NUMBER = 10_000;

  private final Program program;
  private final Vocabulary vocabulary;
  private final Map<Abstraction, Callee> named;
  private final Map<Path, FileHabits> habitsByFile = new HashMap<>();

  /** Functions are named in order of rank, so those that a body calls are in {@code named}. */
  public FunctionNamer(Program program, Vocabulary vocabulary, Map<Abstraction, Callee> named) {
    this.program = program;
    this.vocabulary = vocabulary;
    this.named = named;
  }

  public String name(Abstraction function, Term body, List<Example> examples, Path file) {
    FileHabits habits = habitsByFile.computeIfAbsent(file, it -> new FileHabits(program, it));
    HolderNames holders = new HolderNames(program, habits, examples);
    Actions actions = new Actions(program.dialect().naming(), habits);
    Term code = Abstraction.inline(body);
    boolean isTest =
        actions.isTest(code)
            || (!examples.isEmpty() && examples.stream().allMatch(Example::isCondition));
    Phrases phrases = new Phrases(program, file, habits, function, body, examples);
    Idioms idioms = new Idioms(program.dialect().naming(), habits, actions, code);
    Stems source = new Stems(habits, holders, phrases, actions, idioms, code, isTest);
    List<String> stems = new ArrayList<>();
    if (!program.dialect().isHandWritten()) {
      stems.addAll(examples.size() > 1 ? source.ofBoundValues() : List.of());
      stems.addAll(asCaseOfCallee(body, habits));
    } else {
      Comments.stem(examples).ifPresent(stems::add);
      if (code.contains(program.dialect().naming()::isCheck)
          && examples.stream().allMatch(it -> it.entry().definesNoFunction())) {
        stems.addAll(source.ofCheck());
      }
      if (wrapsCode(function, examples)) {
        stems.addAll(source.ofWrapper());
      } else if (guardsAgainstFailure(examples) && !holders.topic().isEmpty()) {
        stems.add(NameWords.join("valid", holders.topic()));
      }
      stems.addAll(source.ofHolders(difference(function, examples)));
    }
    stems.addAll(source.ofCode());
    stems.removeIf(String::isEmpty);
    stems.sort(Comparator.comparing(stem -> stem.length() > MAX_LENGTH));
    stems.addAll(source.lastResorts());
    String mark = mark(code, isTest, holders, actions, habits);
    boolean exported = examples.stream().anyMatch(it -> !it.entry().source().path().equals(file));
    return Stream.concat(
            stems.stream(),
            IntStream.rangeClosed(2, MAX_NUMBER).mapToObj(n -> stems.get(0) + "-" + n))
        .map(stem -> habits.spell(stem, mark, holders.all(), exported))
        .filter(name -> isFree(file, name) && !habits.hasLookalike(name))
        .findFirst()
        .orElseThrow(() -> new Refusal("no name is free for the new function"));
  }

  /** Whether the function is there to run some code that each site gives it. */
  private boolean wrapsCode(Abstraction function, List<Example> examples) {
    return IntStream.range(0, function.arity())
            .filter(
                hole ->
                    function.parameters().get(hole).passing() == Parameter.Passing.DEFERRED
                        || new Arguments(program, examples, hole).are(Role.FUNCTION))
            .count()
        == 1;
  }

  /** Whether each site is a test whose failure is an error. */
  private boolean guardsAgainstFailure(List<Example> examples) {
    NamingCustoms customs = program.dialect().naming();
    return examples.stream()
        .map(it -> it.otherwise().map(branch -> Actions.head(branch.term())).orElse(""))
        .allMatch(head -> customs.is(NamingCustoms.Group.FAILURE, head));
  }

  private boolean isFree(Path file, String name) {
    return named.values().stream().noneMatch(callee -> callee.name().equals(name))
        && vocabulary.isFree(file, name);
  }

  /** Functions whose work the sites do know best whether it is a test or a mutation. */
  private String mark(
      Term code, boolean isTest, HolderNames holders, Actions actions, FileHabits habits) {
    String own = holders.mark().orElse(null);
    boolean same = holders.areFilled() || holders.areSiblings();
    if (Actions.result(code).op().role().isFunction()) {
      return "";
    } else if (same && own != null && (!own.isEmpty() || holders.areFunctions())) {
      return own;
    } else if (isTest) {
      return habits.predicateMark();
    }
    return actions.isMutation(code) ? habits.mutationMark() : "";
  }

  private Stems.Difference difference(Abstraction function, List<Example> examples) {
    Stems.Difference greatest = Stems.Difference.NONE;
    for (int hole = 0; hole < function.arity(); hole++) {
      Arguments arguments = new Arguments(program, examples, hole);
      if (arguments.areGlobals() && arguments.areComparisons()) {
        return Stems.Difference.COMPARISON;
      } else if (arguments.agreedNames().isEmpty()) {
        greatest = Stems.Difference.VALUE;
      }
    }
    return greatest;
  }

  /** A function that only fills in numbers for another is named as a case of that one. */
  private List<String> asCaseOfCallee(Term body, FileHabits habits) {
    Callee callee = body.op().kind() == Op.Kind.LEARNED ? named.get(body.op().abstraction()) : null;
    if (callee == null
        || !body.children().stream().allMatch(it -> it.op().isParameter() || isShortNumber(it))) {
      return List.of();
    }
    List<String> stems = new ArrayList<>();
    String stem = callee.name();
    stem = stem.substring(0, stem.length() - habits.markOf(stem).length());
    for (Term argument : body.children()) {
      if (isShortNumber(argument)) {
        stem += "-" + argument.op().name();
        stems.add(stem);
      }
    }
    return stems;
  }

  private static boolean isShortNumber(Term term) {
    return term.op().role() == Role.NUMBER && term.op().name().matches("\\d+(\\.\\d{1,2})?");
  }
}
