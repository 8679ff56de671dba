package dev.refrain.dialect.draft;

import dev.refrain.dialect.file.Key;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the types of literals and primitives, from the types that the definitions declare. */
final class Types {
  private static final String ANY = "_";
  private static final String WHOLE = "<digit>... -<digit>...";
  private static final String REAL = "....<digit>...";
  private static final String TEXT = "\"...";
  private static final String TRUTH = "true false #t #f";

  private static final String UNSIGNED = "u<digit>...";

  /** Of two lines that have a word, the later counts. */
  private static final List<String> KINDS = List.of(WHOLE, UNSIGNED, REAL, TRUTH, TEXT);

  private final Definitions definitions;
  private final Set<String> declared = new TreeSet<>();

  /** For each kind of literal, and each primitive, the types that are wanted where it stands. */
  private final Map<String, Set<String>> literals =
      new TreeMap<>(Comparator.comparingInt(KINDS::indexOf));

  private final Map<String, Set<String>> results = new TreeMap<>();
  private final Map<String, List<Set<String>>> operands = new TreeMap<>();

  private Types(Definitions definitions) {
    this.definitions = definitions;
  }

  static void addTo(Draft draft, Sample sample, Definitions definitions) {
    if (draft.guesses().stream()
        .noneMatch(it -> it.key() == Key.DEFINITION && it.values().matches(".*(TYPE|RESULT).*"))) {
      return;
    }
    Types types = new Types(definitions);
    for (Definitions.Function function : definitions.functions().values()) {
      Map<String, String> scope = new HashMap<>();
      List<String> own = function.family().types(function.frame());
      IntStream.range(0, own.size())
          .forEach(i -> scope.put(function.parameters().get(i), own.get(i)));
      Optional<String> result = function.family().result(function.frame());
      types.declared.addAll(own);
      result.ifPresent(types.declared::add);
      List<Node> body = function.body();
      body.forEach(
          it ->
              types.visit(
                  it, it.equals(body.get(body.size() - 1)) ? result.orElse(ANY) : ANY, scope));
    }

    sample.sites().stream()
        .filter(it -> it.isTopLevel() && !definitions.isDefinition(it.list()))
        .forEach(it -> types.visit(it.list(), ANY, Map.of()));
    types.addLiterals(draft);
    types.addSignatures(draft, sample);
  }

  private void visit(Node code, String wanted, Map<String, String> scope) {
    Definitions.Function callee = definitions.functions().get(code.head());
    List<String> types = callee == null ? List.of() : callee.family().types(callee.frame());
    List<Node> given = Sample.operands(code);
    if (code.isLeaf() && !kind(code).isEmpty() && !wanted.equals(ANY)) {
      literals.computeIfAbsent(kind(code), unseen -> new TreeSet<>()).add(wanted);
    } else if (callee == null && !code.head().isEmpty()) {
      results
          .computeIfAbsent(code.head(), unseen -> new TreeSet<>())
          .addAll(wanted.equals(ANY) ? Set.of() : Set.of(wanted));
      List<Set<String>> seen = operands.computeIfAbsent(code.head(), unseen -> new ArrayList<>());
      for (int i = 0; i < given.size(); i++) {
        if (i == seen.size()) {
          seen.add(new TreeSet<>());
        }
        Optional.ofNullable(scope.get(given.get(i).text())).ifPresent(seen.get(i)::add);
      }
    }
    for (int i = 0; i < given.size(); i++) {
      boolean same = WordKind.ARITHMETIC.has(code.head()) || (code.head().equals("if") && i > 0);
      visit(
          given.get(i),
          types.size() == given.size()
              ? types.get(i)
              : same && given.get(i).isList() ? wanted : ANY,
          scope);
    }
  }

  private static String kind(Node leaf) {
    String text = leaf.text();
    return text.startsWith("\"")
        ? TEXT
        : text.matches("-?\\d+")
            ? WHOLE
            : text.matches("-?\\d+\\.\\d+")
                ? REAL
                : text.matches("u\\d+") ? UNSIGNED : text.matches("true|false|#t|#f") ? TRUTH : "";
  }

  private Optional<String> spelled(WordKind spelling) {
    return only(declared.stream().filter(it -> spelling.has(it.replaceFirst("^:", ""))).toList());
  }

  /** A line has no room for a type of several words. */
  private static Optional<String> only(Collection<String> types) {
    return types.size() == 1
        ? types.stream().filter(it -> it.matches("\\S+")).findAny()
        : Optional.empty();
  }

  private void addLiterals(Draft draft) {
    Map.of(
            WHOLE,
            WordKind.WHOLE_TYPE,
            UNSIGNED,
            WordKind.UNSIGNED_TYPE,
            REAL,
            WordKind.REAL_TYPE,
            TEXT,
            WordKind.TEXT_TYPE,
            TRUTH,
            WordKind.TRUTH_TYPE)
        .forEach(
            (kind, spelling) ->
                spelled(spelling).ifPresent(type -> literals.putIfAbsent(kind, Set.of(type))));

    literals.forEach(
        (kind, types) -> only(types).ifPresent(type -> draft.add(Key.TYPE, type + " " + kind)));
  }

  private void addSignatures(Draft draft, Sample sample) {
    Map<String, List<String>> heads = new TreeMap<>();
    Set<String> keywords = draft.keywords();
    results.forEach(
        (head, types) -> {
          if (!keywords.contains(head)
              && !definitions.isDefined(head)
              && !sample.operands().contains(head)) {
            signature(head, types)
                .ifPresent(it -> heads.computeIfAbsent(it, unseen -> new ArrayList<>()).add(head));
          }
        });
    heads.forEach(
        (signature, names) ->
            draft.add(Key.SIGNATURE, String.join(" ", names) + " : " + signature));
    draft.doubt(
        "The types of literals and primitives are those that the code shows. Code of an unknown type stays where it is; more lines of 'signature' free it.");
  }

  private Optional<String> signature(String head, Set<String> types) {
    if (WordKind.ARITHMETIC.has(head)) {
      return Optional.of("T -> T");
    }
    if (head.equals("if")) {
      return Optional.of("_ T T -> T");
    }
    if (WordKind.COMPARISON.has(head) || head.matches("and|or")) {
      return spelled(WordKind.TRUTH_TYPE).map(truth -> "T -> " + truth);
    }
    String given =
        operands.getOrDefault(head, List.of()).stream()
            .map(it -> only(it).orElse(ANY) + " ")
            .collect(Collectors.joining());
    return only(types).map(result -> given + "-> " + result);
  }
}
