package dev.refrain.naming;

import dev.refrain.program.Program;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks from a function's body the phrases that tell most about it. */
final class Features {
  private static final int MAX_WORDS = 3;
  private static final Pattern MUTE =
      Pattern.compile("c[ad]+r|cons|not|(null|pair|negative|positive)\\?");

  /** How much a phrase is likely to tell, most first. */
  private enum Rank {
    /** A name of the program's own, a symbol or a string. */
    DOMAIN,
    /** What the sites call the values that they pass. */
    SUBJECT,
    STANDARD,
    /** A single letter, or a standard test. */
    SLIGHT,
    BLAND
  }

  /** A phrase, and how often the atom it was made of is written in the program. */
  private record Feature(String phrase, Rank rank, int frequency, boolean called) {}

  private final Program program;
  private final Vocabulary vocabulary;
  private final List<String> prefix;

  /** Phrases leave out the words of the prefix that the name will have anyway. */
  Features(Program program, Vocabulary vocabulary, String prefix) {
    this.program = program;
    this.vocabulary = vocabulary;
    this.prefix = Words.of(prefix);
  }

  /**
   * Best first. Those in the body's own text come before those of the new functions that it calls.
   *
   * @param leading whether to start with the outermost telling operator, which says what is done
   */
  List<String> of(Term body, List<Example> examples, boolean leading) {
    List<Feature> own = in(body);
    List<Feature> inherited = in(Abstraction.inline(body));
    inherited.removeAll(own);
    subjects(examples).forEach(name -> add(name, Rank.SUBJECT, false, own));
    List<Feature> all = new ArrayList<>(own);
    all.addAll(inherited);
    all.sort(
        Comparator.comparing((Feature it) -> it.rank == Rank.BLAND)
            .thenComparing(it -> it.rank == Rank.SLIGHT)
            .thenComparing(inherited::contains)
            .thenComparing(Feature::rank)
            .thenComparingInt(Feature::frequency));
    // After a verb, arithmetic would only mislead.
    all.removeIf(it -> !leading && it.rank == Rank.BLAND);
    if (leading && !all.isEmpty()) {
      Rank enough = all.get(0).rank.compareTo(Rank.STANDARD) > 0 ? all.get(0).rank : Rank.STANDARD;
      own.stream()
          .filter(it -> it.called && it.rank.compareTo(enough) <= 0)
          .findFirst()
          .or(() -> own.stream().filter(it -> it.called && enough == Rank.SLIGHT).findFirst())
          .ifPresent(operator -> all.add(0, operator));
    }
    return all.stream().map(Feature::phrase).distinct().toList();
  }

  /** In text order. */
  private List<Feature> in(Term body) {
    Set<Term> callees = new HashSet<>();
    Set<Term> seen = new HashSet<>();
    List<Feature> features = new ArrayList<>();
    body.forEach(
        part -> {
          Op op = part.op();
          if (op.kind() == Op.Kind.CALL) {
            callees.add(part.child(0));
          }
          boolean symbol =
              op.kind() == Op.Kind.OPAQUE && op.name().matches("'\\(?\\p{L}[^()]*\\)?");
          boolean atom =
              op.kind() == Op.Kind.ATOM
                  && (program.dialect().isName(op.name()) || op.name().startsWith("\""));
          if ((symbol || atom) && !MUTE.matcher(op.name()).matches() && seen.add(part)) {
            add(op.name(), rank(op.name()), callees.contains(part), features);
          }
        });
    return features;
  }

  private Rank rank(String spelling) {
    if (Words.isBland(spelling)) {
      return Rank.BLAND;
    }
    if (spelling.length() == 1) {
      return Rank.SLIGHT;
    }
    if (!program.lowering(vocabulary.file()).isReserved(spelling)
        || program.setup().forms().containsKey(spelling)) {
      return Rank.DOMAIN;
    }
    return Words.isPredicate(spelling) ? Rank.SLIGHT : Rank.STANDARD;
  }

  private void add(String spelling, Rank rank, boolean called, List<Feature> features) {
    boolean prose = spelling.startsWith("\"") || spelling.startsWith("'(");
    String unqualified = spelling.replaceFirst("^[^:]*:(?=...)", "");
    List<String> words = new ArrayList<>(prose ? Words.ofProse(spelling) : Words.of(unqualified));
    words.removeAll(prefix);
    if (!words.isEmpty() && !words.get(0).equals("to")) {
      // Prose starts with its topic, and a long name ends with it.
      int from = prose ? 0 : Math.max(0, words.size() - MAX_WORDS);
      int to = prose ? Math.min(2, words.size()) : words.size();
      features.add(
          new Feature(
              Words.join(words.subList(from, to)), rank, vocabulary.frequency(spelling), called));
    }
  }

  /** The names of the variables that most sites pass in one place, or their shared words. */
  private List<String> subjects(List<Example> examples) {
    List<String> subjects = new ArrayList<>();
    int holes = examples.isEmpty() ? 0 : examples.get(0).call().op().abstraction().arity();
    for (int hole = 0; hole < holes; hole++) {
      Arguments arguments = new Arguments(program, examples, hole);
      arguments.agreedNames().stream()
          .filter(name -> name.matches("\\D{3,}") && !Words.isBland(name))
          .forEach(subjects::add);
      subjects.add(arguments.sharedWords());
    }
    return subjects;
  }
}
