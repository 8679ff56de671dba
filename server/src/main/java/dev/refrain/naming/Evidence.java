package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.naming.Votes.Clue;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Gathers what the project says about the code that some sites share, as {@link Votes}. */
final class Evidence {
  /** A site that is this much of its caller does what the caller's name says. */
  private static final double MAIN_PART = 0.6;

  /** One caller says less than several that agree. */
  private static final double SOLE_CALLER = 0.55;

  private final Program program;
  private final NamingCustoms customs;
  private final Function<Path, FileHabits> habits;
  private final Votes votes = new Votes();

  /** The words of each function that holds a site, and how much of it that site is. */
  private final Map<Holder, List<String>> callers = new LinkedHashMap<>();

  private final List<List<String>> receivers = new ArrayList<>();
  private final int sites;

  /** The code is the function's body without learned calls. There is at least one example. */
  Evidence(Program program, Function<Path, FileHabits> habits, Term code, List<Example> examples) {
    this.program = program;
    this.habits = habits;
    customs = program.dialect().naming();
    sites = examples.size();
    examples.forEach(this::readSite);
    callers.forEach(
        (caller, words) -> {
          votes.add(Clue.CALLER, words, callers.size() == 1 ? SOLE_CALLER : 1.0 / callers.size());
          votes.add(Clue.WHOLE_CALLER, words, caller.share() / Math.max(2, callers.size()));
        });
    receivers.forEach(words -> votes.add(Clue.RECEIVER, words, 1.0 / sites));
    readCode(examples.get(0), code);
  }

  Votes votes() {
    return votes;
  }

  /** Whether the sites are the main work of the functions that hold them. */
  boolean fillsCallers() {
    return callers.keySet().stream().filter(it -> it.share() >= MAIN_PART).count() * 2 > sites;
  }

  List<String> callerNames() {
    return callers.keySet().stream().map(Holder::name).toList();
  }

  /** The words that most callers have in their names, if there are several callers. */
  List<String> sharedByCallers() {
    return callers.size() > 1 ? NameWords.shared(List.copyOf(callers.values())) : List.of();
  }

  /** Whether most sites give their values to a variable or a key. */
  boolean isReceived() {
    return receivers.size() * 2 > sites;
  }

  private void readSite(Example example) {
    Path file = example.entry().source().path();
    List<Holder> holders = Holder.around(example);

    holders.removeIf(it -> words(file, it.name()).isEmpty());
    Holder.receiver(example, holders)
        .map(name -> words(file, name))
        .filter(words -> !words.isEmpty())
        .ifPresent(receivers::add);
    holders.stream()
        .filter(it -> it.isFunction() || (it.isGlobal() && !it.isResult()))
        .findFirst()
        .filter(it -> callers.keySet().stream().noneMatch(it::isSameAs))
        .ifPresent(it -> callers.put(it, words(file, it.name())));
    Comments.about(example)
        .ifPresent(
            it ->
                NameWords.ofProse(it)
                    .forEach(
                        word -> votes.add(Clue.COMMENT, List.of(word), 1.0 / Math.max(2, sites))));
    example.arguments().keySet().stream()
        .sorted()
        .flatMap(hole -> example.variable(hole).stream())
        .distinct()
        .forEach(name -> votes.add(Clue.ARGUMENT, words(file, name), 1.0 / sites));
  }

  private void readCode(Example model, Term code) {
    Path file = model.entry().source().path();
    Siblings siblings = habits.apply(file).siblings();
    Set<String> atoms = new LinkedHashSet<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    // What only makes a constant, as in (minutes 5), does not say what the code is for.
    Set<String> units = new HashSet<>();
    code.forEach(
        it ->
            units.add(
                it.arity() == 2 && it.child(1).op().role() == Role.NUMBER ? Actions.head(it) : ""));
    for (Node leaf : model.sharedLeaves()) {
      String text = leaf.text();
      List<String> words =
          leaf.isString()
              ? NameWords.ofProse(text)
              : units.contains(text) ? List.of() : words(file, text);
      if (leaf.isString()) {
        words.forEach(word -> votes.raise(Clue.CODE, List.of(word), 0.75));
      } else if (atoms.add(text)) {
        boolean standard = program.lowering(file).isReserved(text);
        votes.raise(Clue.CODE, words, siblings.rarity(text) / (standard ? 2 : 1));
      }
      words.forEach(word -> counts.merge(word, 1, Integer::sum));
    }
    counts.forEach((word, n) -> votes.raise(Clue.REPEATED, List.of(word), StrictMath.log1p(n)));
    for (Term result : Actions.results(code)) {
      String head = Actions.head(result);
      votes.raise(Clue.RESULT, words(file, head), 1);
      customs.verb(head).ifPresent(verb -> votes.raise(Clue.RESULT, List.of(verb), 1));
    }
    Actions.statements(code)
        .forEach(it -> votes.raise(Clue.RESULT, words(file, Actions.head(it)), 0.6));
    siblings
        .nearest(atoms, Set.copyOf(callerNames()))
        .ifPresent(it -> readSibling(file, it, counts.keySet()));
    for (String word : votes.words()) {
      votes.raise(Clue.FAMILIAR, List.of(word), habits.apply(file).hasWord(word) ? 1 : 0);
    }
  }

  /** A word that its code has and ours lacks, as "width" beside "height", is just what differs. */
  private void readSibling(Path file, Siblings.Sibling sibling, Set<String> ours) {
    Set<String> theirs = new HashSet<>();
    sibling.atoms().forEach(atom -> theirs.addAll(NameWords.of(atom)));
    List<String> words = words(file, sibling.name());
    words.stream()
        .filter(it -> ours.contains(it) || !theirs.contains(it))
        .filter(it -> English.isVerb(it) || votes.words().contains(it))
        .forEach(it -> votes.raise(Clue.SIBLING, List.of(it), sibling.likeness()));
    votes.raise(Clue.SIBLING, words, 0);
  }

  /** Those that say something: none of a keyword, of arithmetic or of a temporary. */
  private List<String> words(Path file, String name) {
    if (customs.is(Group.BLAND, name)
        || customs.is(Group.MUTE, name)
        || customs.is(Group.FAILURE, name)
        || program.lowering(file).isKeyword(name)) {
      return List.of();
    }
    List<String> words = habits.apply(file).words(name);
    return words.contains(FunctionNamer.PLAIN) || String.join("", words).length() < 3
        ? List.of()
        : words;
  }
}
