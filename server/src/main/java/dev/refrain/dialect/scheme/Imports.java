package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What a namespace's imports bring in, and which standard names they put in doubt. */
final class Imports {
  private static final Pattern STANDARD = Pattern.compile("\\((scheme |rnrs|chezscheme)");
  private static final Pattern BASE =
      Pattern.compile("\\((scheme (base|r5rs)\\)|rnrs( base|\\)| \\()|chezscheme\\))");
  private static final Pattern LISTS = Pattern.compile("\\((srfi (srfi-|:)?1|scheme list)[ )]");
  private static final Set<String> PREFIXING = Set.of("prefix", "#:prefix", "#:renamer");
  private static final Set<String> ALTERING = Set.of("rename", "except", "#:hide", ".");

  private final Map<String, Effect> procedures = new HashMap<>();
  private final Set<String> doubted = new HashSet<>();

  Imports(List<Node> forms) {
    for (Node form : forms) {
      if (Modules.isImport(form)) {
        if (!form.head().equals("import") && !Atoms.in(List.of(form)).contains("#:pure")) {
          procedures.putAll(Extensions.GUILE);
        }
        form.from(1).forEach(this::add);
      }
    }
  }

  /** The procedures beyond the standard that are known to be there. */
  Map<String, Effect> procedures() {
    return procedures;
  }

  /** The known names that may have another meaning here, or none. */
  Set<String> doubted() {
    return doubted;
  }

  private void add(Node importSet) {
    String text = importSet.flat();
    Set<String> words = Atoms.in(List.of(importSet));
    boolean prefixes = !Collections.disjoint(words, PREFIXING);
    boolean alters = !Collections.disjoint(words, ALTERING);
    boolean chooses = words.contains("only") || words.contains("#:select");
    boolean lists = LISTS.matcher(text).find();
    if (BASE.matcher(text).find()) {
      // New code is written with these.
      for (String keyword : List.of("define", "lambda")) {
        if (prefixes || (chooses && !words.contains(keyword))) {
          doubted.add(keyword);
        }
      }
    }
    if (alters || (chooses && !lists && !STANDARD.matcher(text).find())) {
      words.stream().filter(it -> Standard.has(it) || Extensions.has(it)).forEach(doubted::add);
    }
    if (lists && !prefixes) {
      Extensions.LISTS.forEach(
          (name, effect) -> {
            if (!chooses || words.contains(name)) {
              procedures.put(name, effect);
            }
          });
    }
  }
}
