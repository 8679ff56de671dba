package dev.refrain.naming;

import dev.refrain.naming.Stems.Stem;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Callee;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names new functions: as the comments at their sites do, else as the functions whose work they do,
 * else with the words for which there is most {@link Evidence}, else plainly. The first name that
 * is free wins, spelled by the {@link FileHabits} of the file that the function goes to.
 */
public final class FunctionNamer {
  /** A name, and whether the project gives too little evidence for it. */
  public record Name(String text, boolean isGuess) {}

  /** The name of a function about which nothing can be said. */
  static final String PLAIN = "extracted";

  /** Words that are worth less say nothing about the function. */
  private static final double LEAST_WORTH = 0.02;

  /** A name is a guess if one of its nouns is less likely than this. */
  private static final double LIKELY = 0.6;

  /** What a name is worth that is true by the shape of the code, such as "check-arguments". */
  private static final double FIXED_PHRASE = 0.2;

  private static final int MAX_NUMBER = 10_000;

  private final Program program;
  private final Vocabulary vocabulary;
  private final Map<Abstraction, Callee> named;
  private final Actions actions;
  private final Map<Path, FileHabits> habitsByFile = new HashMap<>();

  /** Functions are named in order of rank, so those that a body calls are in {@code named}. */
  public FunctionNamer(Program program, Vocabulary vocabulary, Map<Abstraction, Callee> named) {
    this.program = program;
    this.vocabulary = vocabulary;
    this.named = named;
    actions = new Actions(program.dialect().naming());
  }

  /** The first of the examples has the code that becomes the body. */
  public Name name(Abstraction function, Term body, List<Example> examples, Path file) {
    Term code = Abstraction.inline(body);
    FileHabits habits = habits(file);
    List<Name> stems = new ArrayList<>();
    String mark = "";
    if (!examples.isEmpty()) {
      Evidence evidence = new Evidence(program, this::habits, code, examples);
      boolean isTest = actions.isTest(code) || examples.stream().allMatch(Example::isCondition);
      boolean takesFunction =
          IntStream.range(0, function.arity())
              .anyMatch(hole -> HoleUse.isFunction(program.dialect().naming(), function, hole));
      Comments.order(examples).ifPresent(it -> stems.add(new Name(it, false)));
      if (!actions.isCheck(code)) {
        stems.addAll(afterCallers(evidence, habits, takesFunction));
      }
      actions
          .idiom(code)
          .ifPresent(it -> stems.add(new Name(takesFunction ? it + "-by" : it, true)));
      stems.addAll(byVote(evidence, code, function.arity(), isTest, habits));
      mark = mark(code, isTest, evidence, habits);
    }
    List<String> callers = Example.callers(examples);
    boolean exported = examples.stream().anyMatch(it -> !it.entry().source().path().equals(file));
    String ending = mark;
    String plain =
        actions.idiom(code).filter(it -> body.op().kind() == Op.Kind.LEARNED).orElse(PLAIN);
    return Stream.concat(
            stems.stream(),
            IntStream.rangeClosed(1, MAX_NUMBER)
                .mapToObj(n -> new Name(n == 1 ? plain : plain + "-" + n, true)))
        .map(stem -> new Name(habits.spell(stem.text, ending, callers, exported), stem.isGuess))
        .filter(name -> isFree(file, name.text))
        .findFirst()
        .orElseThrow(() -> new Refusal("no name is free for the new function"));
  }

  private FileHabits habits(Path file) {
    return habitsByFile.computeIfAbsent(file, it -> new FileHabits(program, it));
  }

  private boolean isFree(Path file, String name) {
    return named.values().stream().noneMatch(callee -> callee.name().equals(name))
        && vocabulary.isFree(file, name);
  }

  /** The function does what each caller does, given their differences. */
  private static List<Name> afterCallers(
      Evidence evidence, FileHabits habits, boolean takesFunction) {
    List<String> words = evidence.sharedByCallers();
    String stem = NameWords.join(words);
    if (!evidence.fillsCallers() || words.isEmpty()) {
      return List.of();
    } else if (habits.hasStem(words)) {
      return habits
          .helperOf(stem)
          .or(() -> Optional.of(stem + "-by").filter(it -> takesFunction))
          .stream()
          .map(it -> new Name(it, false))
          .toList();
    }
    // One word is only a topic, unless it is a verb and a prefix gives the topic.
    boolean tells =
        words.size() > 1
            || (English.isVerb(stem)
                && stem.length() > 2
                && habits.isPrefixed(evidence.callerNames()));
    return tells ? List.of(new Name(stem, false)) : List.of();
  }

  private List<Name> byVote(
      Evidence evidence, Term code, int arity, boolean isTest, FileHabits habits) {
    Votes votes = evidence.votes();
    Stems source = new Stems(votes);
    List<Stem> stems = new ArrayList<>();
    List<String> callee = habits.words(actions.conditionalCallee(code));
    if (actions.isCheck(code)) {
      source
          .orders("check")
          .forEach(it -> stems.add(new Stem(it.words(), it.worth() + LEAST_WORTH)));
      stems.add(new Stem(List.of("check", "arguments"), arity > 2 ? FIXED_PHRASE : LEAST_WORTH));
    } else if (Actions.result(code).op().role().isFunction()) {
      stems.addAll(source.orders("make"));
    } else if (isTest) {
      stems.addAll(source.things());
    } else if (callee.size() > 1 && English.startsWithVerb(callee) && !evidence.isReceived()) {
      stems.add(
          new Stem(Stream.concat(Stream.of("maybe"), callee.stream()).toList(), FIXED_PHRASE));
      stems.addAll(source.orders(false));
    } else if (actions.isCommand(code) && !evidence.isReceived()) {
      stems.addAll(source.orders(false));
      stems.addAll(actions.changes(code) ? source.orders("update") : source.things());
    } else {
      stems.addAll(source.things());
      stems.addAll(source.orders(true));
      stems.addAll(
          evidence.isReceived() && program.dialect().isHandWritten()
              ? source.orders("get")
              : List.of());
    }
    Set<List<String>> called = new HashSet<>();
    code.forEach(part -> called.add(habits.words(Actions.head(part))));
    return stems.stream()
        .filter(it -> it.worth() >= LEAST_WORTH)
        .filter(it -> !called.contains(it.words()) && !habits.hasStem(it.words()))
        .sorted(Comparator.comparingDouble(it -> -it.worth()))
        .map(
            it ->
                new Name(
                    NameWords.join(it.words()),
                    it.words().stream()
                        .anyMatch(word -> !English.isVerb(word) && votes.chance(word) < LIKELY)))
        .toList();
  }

  /** Functions whose work the sites do know best whether it is a test or a mutation. */
  private String mark(Term code, boolean isTest, Evidence evidence, FileHabits habits) {
    List<String> marks = evidence.callerNames().stream().map(habits::markOf).distinct().toList();
    if (Actions.result(code).op().role().isFunction() || actions.isCheck(code)) {
      return "";
    } else if (evidence.fillsCallers() && marks.size() == 1) {
      return marks.get(0);
    }
    return isTest ? habits.predicateMark() : actions.isMutation(code) ? habits.mutationMark() : "";
  }
}
