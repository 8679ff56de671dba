package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the functions and variables that hold the sites say about the code that they share. */
final class HolderNames {
  /** A site that is this much of a function does its main work. */
  private static final double MAIN_PART = 0.45;

  private final NamingCustoms customs;
  private final FileHabits habits;

  /** For each site that has any, the innermost holder that tells something. */
  private final List<Holder> nearest = new ArrayList<>();

  private final List<String> all = new ArrayList<>();
  private final List<String> shared;
  private final int sites;

  HolderNames(Program program, FileHabits habits, List<Example> examples) {
    customs = program.dialect().naming();
    this.habits = habits;
    sites = examples.size();
    for (Example example : examples) {
      List<Holder> around = Holder.around(example);
      around.forEach(holder -> all.add(holder.name()));
      around.stream().filter(this::tells).findFirst().ifPresent(nearest::add);
    }
    if (areFilled()) {
      nearest.removeIf(holder -> !holder.isFilled());
    }
    shared = nearest.size() * 2 > sites ? sharedWords() : List.of();
  }

  private boolean tells(Holder holder) {
    String words = NameWords.join(habits.words(holder.name()));
    return (holder.isFunction() || holder.isFilled())
        && (holder.isFunction() ? words.length() > 1 : words.length() > 2)
        && !customs.is(Group.BLAND, holder.name());
  }

  private List<List<String>> names() {
    return nearest.stream().map(it -> habits.words(it.name())).distinct().toList();
  }

  private List<String> sharedWords() {
    List<String> words = new ArrayList<>(NameWords.covered(names()));
    words.removeIf(word -> word.length() < 2 || word.equals(Stems.GENERIC));
    boolean tells = words.stream().anyMatch(word -> word.length() > 1 && !English.isFiller(word));
    return tells ? words : List.of();
  }

  /** Every name around any site. */
  List<String> all() {
    return all;
  }

  /** The words that most of the holders have, with hyphens between them; else empty. */
  String stem() {
    return NameWords.join(shared);
  }

  /** What the holders are about: their shared words, without a verb. */
  String topic() {
    List<String> words =
        shared.stream().filter(it -> !English.isVerb(it)).dropWhile(English::isFiller).toList();
    return NameWords.join(NameWords.last(3, words));
  }

  /** Whether the shared words start in the middle of a phrase, as "to text" does. */
  boolean areCutShort() {
    return !shared.isEmpty()
        && English.isFiller(shared.get(0))
        && names().stream().anyMatch(name -> name.indexOf(shared.get(0)) > 0);
  }

  /** The words of a holder that starts with one of some subjects; else empty. */
  String about(List<String> subjects) {
    return names().stream()
        .filter(name -> name.size() > 1 && subjects.contains(name.get(0)))
        .map(NameWords::join)
        .findFirst()
        .orElse("");
  }

  /** Whether most sites do all that their holders' names say. */
  boolean areFilled() {
    return nearest.stream().filter(Holder::isFilled).count() * 2 > sites;
  }

  /** Whether most sites do the main work of functions of different names. */
  boolean areSiblings() {
    return names().size() > 1
        && nearest.stream()
                    .filter(it -> it.isFunction() && it.isResult() && it.share() >= MAIN_PART)
                    .count()
                * 2
            > sites;
  }

  boolean areFunctions() {
    return nearest.stream().filter(Holder::isFunction).count() * 2 > nearest.size();
  }

  /** Whether one holder's name is just the shared words, and any others are its variants. */
  boolean haveOriginal() {
    return names().contains(shared);
  }

  /** Whether the holders are different comparisons, such as {@code date<?} and {@code date=?}. */
  boolean areComparisons() {
    List<String> whole = nearest.stream().map(Holder::name).distinct().toList();
    return whole.size() > 1
        && whole.stream()
            .allMatch(it -> customs.is(Group.EQUALITY, it) || customs.is(Group.ORDERING, it));
  }

  /** Whether any holder's name has some text in it. */
  boolean mention(String text) {
    return nearest.stream().anyMatch(it -> it.name().contains(text));
  }

  /** Whether the holders have one name, as local copies of a function do. */
  boolean areNamesakes() {
    return names().size() == 1;
  }

  /** Whether the last word, which says most, is among those that the holders do not share. */
  boolean differAtTheEnd() {
    return names().stream()
        .noneMatch(name -> NameWords.last(1, name).equals(NameWords.last(1, shared)));
  }

  /** The mark that the holders end in, which may be none, if they agree. */
  Optional<String> mark() {
    List<String> marks = nearest.stream().map(it -> habits.markOf(it.name())).distinct().toList();
    return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
  }

  /** Such as {@code add-or-drop-user} for {@code add-user} and {@code drop-user}; else empty. */
  String either() {
    List<List<String>> names = names();
    if (names.size() != 2) {
      return "";
    }
    List<String> one = new ArrayList<>(names.get(0));
    List<String> other = new ArrayList<>(names.get(1));
    List<String> start = new ArrayList<>();
    List<String> end = new ArrayList<>();
    while (!one.isEmpty() && !other.isEmpty() && one.get(0).equals(other.get(0))) {
      start.add(one.remove(0));
      other.remove(0);
    }
    while (!one.isEmpty()
        && !other.isEmpty()
        && NameWords.last(1, one).equals(NameWords.last(1, other))) {
      end.add(0, one.remove(one.size() - 1));
      other.remove(other.size() - 1);
    }
    if (one.size() != 1 || other.size() != 1 || !(one.get(0) + other.get(0)).matches("\\D{4,}")) {
      return "";
    }
    start.addAll(List.of(one.get(0), "or", other.get(0)));
    start.addAll(end);
    return String.join("-", start);
  }

  /** The words of the first holder; else empty. */
  String first() {
    return nearest.isEmpty() ? "" : NameWords.join(names().get(0));
  }
}
