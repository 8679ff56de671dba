package dev.refrain.naming;

import dev.refrain.program.Program;
import dev.refrain.rewrite.Callee;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names new functions: after the words shared by the names that their sites are bound to, else
 * after what their bodies do ({@link Idioms}) and to what ({@link Features}).
 */
public final class FunctionNamer {
  private static final int MAX_LENGTH = 26;
  private static final int MAX_QUALIFIERS = 3;

  private final String prefix;
  private final Vocabulary vocabulary;
  private final Features features;
  private final Map<Abstraction, Callee> named;

  /** Functions are named in order of rank, so those that a body calls are in {@code named}. */
  public FunctionNamer(Program program, Vocabulary vocabulary, Map<Abstraction, Callee> named) {
    prefix = NamePrefix.of(program, vocabulary.file());
    this.vocabulary = vocabulary;
    features = new Features(program, vocabulary, prefix);
    this.named = named;
  }

  public String name(Term body, List<Example> examples) {
    List<String> bound = boundNames(examples);
    String mark = mark(body, bound);
    List<String> proposals = new ArrayList<>(fromSites(bound, body, examples, mark));
    proposals.addAll(fromCallee(body));
    proposals.addAll(fromBody(body, examples));
    List<String> brief = proposals.stream().filter(it -> it.length() <= MAX_LENGTH).toList();
    String stem = brief.isEmpty() ? proposals.get(0) : brief.get(0);
    return Stream.concat(
            brief.isEmpty() ? Stream.of(stem) : brief.stream(),
            Stream.iterate(2, number -> number + 1).map(number -> stem + "-" + number))
        .map(proposal -> prefix + proposal + mark)
        .filter(this::isFree)
        .findFirst()
        .orElseThrow();
  }

  private boolean isFree(String name) {
    return vocabulary.isFree(name)
        && named.values().stream().noneMatch(callee -> callee.name().equals(name));
  }

  private static String mark(Term body, List<String> bound) {
    for (String mark : List.of("?", "!")) {
      if (!bound.isEmpty() && bound.stream().allMatch(name -> name.endsWith(mark))) {
        return mark;
      }
    }
    return Idioms.mark(Abstraction.inline(body));
  }

  /** The names that sites give a value to, if most sites do. */
  private static List<String> boundNames(List<Example> examples) {
    List<String> names =
        examples.stream().map(Bindings::nameOfSite).flatMap(Optional::stream).toList();
    return names.size() * 2 > examples.size() && names.size() > 1 ? names : List.of();
  }

  private List<String> fromSites(
      List<String> bound, Term body, List<Example> examples, String mark) {
    List<String> shared = new ArrayList<>(Words.shared(bound));
    boolean oneName = bound.stream().distinct().count() == 1;
    shared.removeIf(word -> word.length() < 2 || (!oneName && Words.of(prefix).contains(word)));
    String stem = Words.join(shared);
    if (stem.length() < 3 || Words.isBland(stem)) {
      return List.of();
    }
    List<String> proposals = new ArrayList<>();
    // One word of several longer names is their topic, and needs to be told what is done to it.
    if (oneName || shared.size() > 1 || (mark.isEmpty() && vocabulary.isFree(stem))) {
      proposals.add(stem);
    }
    proposals.addAll(qualified(stem, features.of(body, examples, false)));
    return proposals;
  }

  /** A function that only fills in numbers for another is named as a case of that one. */
  private List<String> fromCallee(Term body) {
    Callee callee = body.op().kind() == Op.Kind.LEARNED ? named.get(body.op().abstraction()) : null;
    if (callee == null
        || !body.children().stream().allMatch(it -> it.op().isParameter() || isNumber(it))) {
      return List.of();
    }
    List<String> proposals = new ArrayList<>();
    String name = callee.name().substring(prefix.length()).replaceFirst("[?!]$", "");
    for (Term argument : body.children()) {
      if (isNumber(argument)) {
        name += "-" + argument.op().name();
        proposals.add(name);
      }
    }
    return proposals;
  }

  private static boolean isNumber(Term term) {
    return term.op().kind() == Op.Kind.ATOM && term.op().name().matches("\\d+(\\.\\d{1,2})?");
  }

  /** Never empty. */
  private List<String> fromBody(Term body, List<Example> examples) {
    Term plain = Abstraction.inline(body);
    String customary = Idioms.name(plain);
    String verb = Idioms.verb(plain);
    List<String> phrases = features.of(body, examples, verb.isEmpty());
    List<String> proposals = new ArrayList<>(customary.isEmpty() ? List.of() : List.of(customary));
    if (!verb.isEmpty()) {
      proposals.addAll(qualified(verb, phrases));
      proposals.add(verb + "-" + Idioms.object(plain));
    } else if (phrases.isEmpty()) {
      proposals.add(Idioms.isLoop(plain) ? "shared-loop" : "shared-part");
    } else {
      String lead = phrases.get(0);
      proposals.addAll(Idioms.isLoop(plain) ? List.of(lead + "-loop") : List.of());
      proposals.addAll(qualified(lead, phrases));
      proposals.add((Idioms.head(plain).equals(lead) ? "make-" : "with-") + lead);
    }
    return proposals;
  }

  /** A stem with each of the best phrases, and then with two of them. */
  private static List<String> qualified(String stem, List<String> phrases) {
    List<String> longer =
        phrases.stream()
            .map(phrase -> Words.join(List.of(stem, phrase)))
            .filter(name -> !name.equals(stem))
            .limit(MAX_QUALIFIERS)
            .toList();
    List<String> proposals = new ArrayList<>(longer);
    for (int i = 1; i < longer.size(); i++) {
      proposals.add(Words.join(List.of(longer.get(0), longer.get(i))));
    }
    return proposals;
  }
}
