package dev.refrain.naming;

import dev.refrain.naming.Votes.Clue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Puts the words that have votes together, so that they read as a name: nouns as they stood in some
 * name of the project, with or without a verb before them.
 */
final class Stems {
  /** The words of a name, without a prefix or a mark, and what they are {@link Votes#worth}. */
  record Stem(List<String> words, double worth) {}

  private static final int MAX_NOUNS = 3;
  private static final int CHOICES = 6;

  /** Words that never stood together may not read well. */
  private static final double UNTRIED = 0.6;

  private static final double CUT_SHORT = 0.8;

  /** One noun reads like a variable. */
  private static final double ALONE = 0.75;

  private final Votes votes;
  private final Map<List<String>, Double> trust = new LinkedHashMap<>();
  private final List<List<String>> nouns;

  Stems(Votes votes) {
    this.votes = votes;
    for (List<String> phrase : votes.phrases()) {
      for (int end = 1; end <= phrase.size(); end++) {
        // A run that stops short of its last noun says of what kind a thing is, but not which
        // thing.
        boolean cut = end < phrase.size() && isNoun(phrase.get(end));
        for (int start = end - 1;
            start >= Math.max(0, end - MAX_NOUNS)
                && isNoun(phrase.get(start))
                && votes.isOfAll(phrase.get(start));
            start--) {
          trust.merge(
              phrase.subList(start, end), cut && start < end - 1 ? CUT_SHORT : 1, Math::max);
        }
      }
    }
    trust
        .keySet()
        .removeIf(run -> String.join("", run).length() < 3 || Set.copyOf(run).size() < run.size());
    nouns = best(trust.keySet().stream());
  }

  private static boolean isNoun(String word) {
    return word.length() > 1 && English.isNoun(word);
  }

  private List<List<String>> best(Stream<List<String>> phrases) {
    return phrases
        .map(it -> new Stem(it, votes.worth(it)))
        .sorted(Comparator.comparingDouble(it -> -it.worth))
        .limit(CHOICES)
        .map(Stem::words)
        .toList();
  }

  /** Names of things. */
  List<Stem> things() {
    List<Stem> stems = new ArrayList<>();
    for (List<String> noun : nouns) {
      stems.add(new Stem(noun, (noun.size() > 1 ? trust(noun) : ALONE) * votes.worth(noun)));
      // What the callers or the receivers are is the thing itself; other words say of what kind,
      // which a parameter does not.
      nouns.stream()
          .filter(kind -> kind.size() == 1 && noun.size() < MAX_NOUNS)
          .filter(kind -> votes.strength(Clue.ARGUMENT, kind.get(0)) < 1)
          .filter(kind -> identity(kind.get(0)) < identity(noun.get(noun.size() - 1)))
          .forEach(kind -> add(kind.get(0), noun, UNTRIED, stems));
    }
    return stems;
  }

  private double trust(List<String> noun) {
    return trust.getOrDefault(noun, 1.0);
  }

  private double identity(String word) {
    return 2 * votes.strength(Clue.RECEIVER, word)
        + votes.strength(Clue.WHOLE_CALLER, word)
        + votes.strength(Clue.RESULT, word) / 2;
  }

  /**
   * Orders, with a verb that says what the code does.
   *
   * @param isOneStep whether all of the code leads to its value, so that a rare verb in it may do
   */
  List<Stem> orders(boolean isOneStep) {
    List<Stem> stems = new ArrayList<>();
    Stream<String> verbs =
        votes.words().stream()
            .filter(English::isVerb)
            .filter(it -> isBorneOut(it) || (isOneStep && votes.strength(Clue.CODE, it) > 0.5));
    best(verbs.map(List::of)).forEach(verb -> stems.addAll(orders(verb.get(0))));
    return stems;
  }

  private boolean isBorneOut(String verb) {
    return votes.strength(Clue.WHOLE_CALLER, verb) > 0.5
        || Stream.of(Clue.RESULT, Clue.RECEIVER, Clue.COMMENT)
            .anyMatch(it -> votes.strength(it, verb) > 0)
        || votes.strength(Clue.SIBLING, verb) > 0.3;
  }

  List<Stem> orders(String verb) {
    List<Stem> stems = new ArrayList<>();
    nouns.forEach(noun -> add(verb, noun, 1, stems));
    return stems;
  }

  private void add(String first, List<String> rest, double fit, List<Stem> stems) {
    if (!rest.contains(first)) {
      List<String> words = Stream.concat(Stream.of(first), rest.stream()).toList();
      stems.add(new Stem(words, fit * trust(rest) * votes.worth(words)));
    }
  }
}
