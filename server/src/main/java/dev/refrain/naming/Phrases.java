package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.program.Program;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Picks from a function's body the phrases that tell most about it. */
final class Phrases {
  private static final int MAX_WORDS = 3;

  /** How much a phrase is likely to tell, most first. */
  private enum Rank {
    /** A name of the program's own, a symbol or a string. */
    DOMAIN,
    /** What the sites call the values that they pass. */
    SUBJECT,
    STANDARD,
    /** A single letter, a standard test, or an error. */
    SLIGHT,
    BLAND
  }

  /** A phrase, and how often the atom that it was made of is written in the file. */
  private record Phrase(String text, Rank rank, int frequency, boolean called) {}

  private final Program program;
  private final NamingCustoms customs;
  private final FileHabits habits;
  private final Term body;
  private final Path file;
  private final Map<String, Integer> frequencies;
  private final Set<List<String>> holders = new HashSet<>();
  private final List<String> subjects = new ArrayList<>();
  private final Map<Term, List<Phrase>> known = new HashMap<>();

  Phrases(
      Program program,
      Path file,
      FileHabits habits,
      Abstraction function,
      Term body,
      List<Example> examples) {
    this.program = program;
    customs = program.dialect().naming();
    this.habits = habits;
    this.body = body;
    this.file = file;
    frequencies = examples.isEmpty() ? Map.of() : examples.get(0).entry().source().words();
    examples.forEach(
        it -> Holder.around(it).forEach(holder -> holders.add(NameWords.of(holder.name()))));
    IntStream.range(0, function.arity())
        .filter(hole -> !HoleUse.isCalled(function, hole))
        .forEach(hole -> addSubjects(new Arguments(program, examples, hole)));
  }

  private void addSubjects(Arguments arguments) {
    List<String> names = new ArrayList<>(arguments.agreedNames());
    names.add(arguments.sharedWords());
    names.stream()
        .filter(name -> name.matches("\\D{3,}") && !isBland(name) && habits.markOf(name).isEmpty())
        .map(name -> NameWords.join(NameWords.of(name)))
        .filter(name -> !name.isEmpty() && !isBland(name))
        .forEach(subjects::add);
  }

  private boolean isBland(String name) {
    return customs.is(Group.BLAND, name);
  }

  /** What most sites call the values that they pass, in the order in which the body uses them. */
  List<String> subjects() {
    return subjects;
  }

  /** The last word that several subjects have in common; else empty. */
  String kindOfSubjects() {
    List<String> ends =
        subjects.stream()
            .distinct()
            .map(it -> NameWords.join(NameWords.last(1, NameWords.of(it))))
            .toList();
    return ends.size() > 1 && ends.stream().distinct().count() == 1 ? ends.get(0) : "";
  }

  /** The opening words of the first string in the body that has several; else empty. */
  String prose() {
    List<String> openings = new ArrayList<>();
    body.forEach(
        part ->
            openings.add(
                part.op().role() == Role.STRING ? NameWords.join(opening(part.op().name())) : ""));
    return openings.stream().filter(it -> it.matches("\\p{L}+-\\p{L}+")).findFirst().orElse("");
  }

  /** Prose starts with its topic. */
  private static List<String> opening(String text) {
    return NameWords.ofProse(text).stream()
        .filter(it -> !English.isComplaint(it))
        .limit(2)
        .toList();
  }

  /** Best first. After a verb or a stem, arithmetic would only mislead, so it is left out. */
  List<String> qualifiers() {
    return ranked().stream()
        .filter(it -> it.rank != Rank.BLAND)
        .map(Phrase::text)
        .distinct()
        .toList();
  }

  /** Best first, but starting with the outermost telling operator, which says what is done. */
  List<String> leads() {
    List<Phrase> all = ranked();
    if (!all.isEmpty()) {
      List<Phrase> operators = in(body).stream().filter(Phrase::called).toList();
      Rank enough = all.get(0).rank.compareTo(Rank.STANDARD) > 0 ? all.get(0).rank : Rank.STANDARD;
      operators.stream()
          .filter(it -> it.rank.compareTo(enough) <= 0)
          .findFirst()
          .or(() -> operators.stream().filter(it -> enough == Rank.SLIGHT).findFirst())
          .ifPresent(operator -> all.add(0, operator));
    }
    return all.stream().map(Phrase::text).distinct().toList();
  }

  /** Those in the body's own text come before those of the new functions that it calls. */
  private List<Phrase> ranked() {
    List<Phrase> all = in(body);
    List<Phrase> inherited = in(Abstraction.inline(body));
    inherited.removeAll(all);
    subjects.forEach(name -> add(name, NameWords.of(name), Rank.SUBJECT, false, all));
    all.addAll(inherited);
    all.sort(
        Comparator.comparing((Phrase it) -> it.rank == Rank.BLAND)
            .thenComparing(it -> it.rank == Rank.SLIGHT)
            .thenComparing(inherited::contains)
            .thenComparing(Phrase::rank)
            .thenComparingInt(Phrase::frequency));
    return all;
  }

  /** In text order. */
  private List<Phrase> in(Term code) {
    return new ArrayList<>(known.computeIfAbsent(code, this::read));
  }

  private List<Phrase> read(Term code) {
    Set<Term> callees = new HashSet<>();
    Set<Term> seen = new HashSet<>();
    List<Phrase> phrases = new ArrayList<>();
    code.forEach(
        part -> {
          Op op = part.op();
          String text = op.name();
          if (op.kind() == Op.Kind.CALL) {
            callees.add(part.child(0));
          } else if (op.role().isLiteral()
              && !holders.isEmpty()
              && holders.contains(NameWords.of(text))) {
            // A function that blames itself for an error says nothing new.
            return;
          } else if (op.role() == Role.STRING || op.role() == Role.QUOTED_DATA) {
            add(text, opening(text), Rank.DOMAIN, false, phrases);
          } else if (isName(op) && !customs.is(Group.MUTE, text) && seen.add(part)) {
            // A long name ends with its topic.
            boolean shouted = text.length() > 3 && text.equals(text.toUpperCase(Locale.ROOT));
            List<String> words = habits.words(shouted ? text.toLowerCase(Locale.ROOT) : text);
            add(
                text,
                NameWords.last(MAX_WORDS, words),
                rank(text),
                callees.contains(part),
                phrases);
          }
        });
    return phrases;
  }

  private boolean isName(Op op) {
    return op.role() == Role.QUOTED_SYMBOL || (op.kind() == Op.Kind.ATOM && !op.role().isLiteral());
  }

  private Rank rank(String name) {
    if (isBland(name)) {
      return Rank.BLAND;
    }
    if (name.length() == 1 || customs.is(Group.FAILURE, name)) {
      return Rank.SLIGHT;
    }
    if (!program.lowering(file).isReserved(name) || program.setup().forms().containsKey(name)) {
      return Rank.DOMAIN;
    }
    return customs.is(Group.PREDICATE, name) ? Rank.SLIGHT : Rank.STANDARD;
  }

  private void add(String atom, List<String> words, Rank rank, boolean called, List<Phrase> all) {
    List<String> kept =
        words.stream()
            .filter(it -> words.size() == 1 || !English.isComplaint(it))
            .dropWhile(it -> it.length() > 1 && English.isFiller(it))
            .toList();
    if (!kept.isEmpty()) {
      all.add(new Phrase(NameWords.join(kept), rank, frequencies.getOrDefault(atom, 0), called));
    }
  }

  /** A stem with each of the best phrases, and then with two of them. */
  static List<String> qualified(String stem, List<String> phrases) {
    List<String> longer =
        phrases.stream()
            .map(phrase -> NameWords.join(stem, phrase))
            .filter(name -> !name.equals(stem))
            .limit(3)
            .toList();
    List<String> stems = new ArrayList<>(longer);
    for (int i = 1; i < longer.size(); i++) {
      stems.add(NameWords.join(longer.get(0), longer.get(i)));
    }
    return stems;
  }
}
