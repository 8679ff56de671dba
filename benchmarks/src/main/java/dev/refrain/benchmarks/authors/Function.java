package dev.refrain.benchmarks.authors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A function that an author wrote or that was learned, with its body on one line. */
record Function(String name, List<String> parameters, String body) {
  private static final Pattern ATOM =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|[^\\s()\\[\\]{}'`,\"]+", Pattern.DOTALL);

  /**
   * The atoms of the body but for the parameters, with the bodies of some others for their names.
   */
  List<String> atoms(Map<String, Function> others) {
    return atoms(others, Set.of());
  }

  private List<String> atoms(Map<String, Function> others, Set<String> callers) {
    Set<String> open = new HashSet<>(callers);
    open.add(name);
    List<String> atoms = new ArrayList<>();
    for (String written : ATOM.matcher(body).results().map(MatchResult::group).toList()) {
      // Each file has its own alias for a namespace.
      String atom = written.replaceFirst("^[\\w.-]+/(?=.)", "");
      Function called = open.contains(atom) ? null : others.get(atom);
      if (!parameters.contains(atom)) {
        atoms.addAll(called == null ? List.of(atom) : called.atoms(others, open));
      }
    }
    return atoms;
  }
}
