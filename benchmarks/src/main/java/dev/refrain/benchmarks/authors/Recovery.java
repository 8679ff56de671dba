package dev.refrain.benchmarks.authors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A helper, and the learned function that it came back as.
 *
 * @param prefix the words that most names in the helper's file start with
 */
record Recovery(Function helper, List<String> prefix, Function learned, double likeness) {
  private static final double ALIKE = 0.7;

  /** Pairs those whose bodies are alike, the most alike first, and each function only once. */
  static List<Recovery> among(List<InlinedCopy.Helper> helpers, List<Function> learned) {
    Map<String, Function> written =
        byName(helpers.stream().map(InlinedCopy.Helper::function).toList());
    Map<String, Function> found = byName(learned);
    List<List<String>> bodies = learned.stream().map(it -> it.atoms(found)).toList();
    List<Recovery> pairs = new ArrayList<>();
    for (InlinedCopy.Helper helper : helpers) {
      List<String> atoms = helper.function().atoms(written);
      for (int i = 0; i < learned.size(); i++) {
        // An inlined call may have left a binding for one of the helper's parameters.
        List<String> body = new ArrayList<>(bodies.get(i));
        body.removeAll(helper.function().parameters());
        double likeness = Likeness.of(atoms, body);
        if (likeness >= ALIKE) {
          pairs.add(new Recovery(helper.function(), helper.prefix(), learned.get(i), likeness));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(it -> -it.likeness));
    Set<Function> helpersUsed = new HashSet<>();
    Set<Function> learnedUsed = new HashSet<>();
    List<Recovery> kept = new ArrayList<>();
    for (Recovery pair : pairs) {
      if (!helpersUsed.contains(pair.helper) && learnedUsed.add(pair.learned)) {
        helpersUsed.add(pair.helper);
        kept.add(pair);
      }
    }
    return kept;
  }

  private static Map<String, Function> byName(List<Function> functions) {
    Map<String, Function> byName = new HashMap<>();
    functions.forEach(it -> byName.putIfAbsent(it.name(), it));
    return byName;
  }

  double nameScore() {
    return Likeness.of(Likeness.words(helper.name()), Likeness.words(learned.name()));
  }

  /** Without the file's prefix, which is easy to get right. */
  double stemScore() {
    return Likeness.of(stem(helper), stem(learned));
  }

  private List<String> stem(Function function) {
    return Likeness.words(function.name()).stream().filter(it -> !prefix.contains(it)).toList();
  }

  boolean hasSameArity() {
    return helper.parameters().size() == learned.parameters().size();
  }

  double parameterScore() {
    return Likeness.of(
        Likeness.words(String.join(" ", helper.parameters())),
        Likeness.words(String.join(" ", learned.parameters())));
  }
}
