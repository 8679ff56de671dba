package dev.refrain.program.graph;

import dev.refrain.dialect.Import;
import dev.refrain.dialect.Source;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Every renaming in a project's exports and imports, wherever it holds. */
final class Aliases {
  private static final int MAX_ENDINGS_KEPT = 256;
  private static final Memo<SyntaxTree, Memo<String, Boolean>> HAS_ENDING = Memo.weak();

  private final Set<Map.Entry<String, String>> oldByNew = new HashSet<>();
  private boolean prefixes;

  Aliases(List<Unit> units) {
    for (Unit unit : units) {
      unit.exports().forEach(this::add);
      for (Import used : unit.imports()) {
        for (Import.Filter filter : used.filters()) {
          prefixes |= filter instanceof Import.Prefix;
          if (filter instanceof Import.Rename rename) {
            rename.oldByNew().forEach(this::add);
          }
        }
      }
    }
  }

  private void add(String outer, String inner) {
    if (!outer.equals(inner)) {
      oldByNew.add(Map.entry(outer, inner));
    }
  }

  /** Whether some of a file's words may be a name, as it is or as imports and exports spell it. */
  Predicate<Source> maySpell(String name) {
    if (!prefixes && oldByNew.isEmpty()) {
      return file -> file.words().containsKey(name);
    }
    List<String> endings = endings(name);
    return file -> endings.stream().anyMatch(ending -> hasWordEndingIn(file.tree(), ending));
  }

  private static boolean hasWordEndingIn(SyntaxTree file, String ending) {
    return HAS_ENDING
        .get(file, unseen -> Memo.recent(MAX_ENDINGS_KEPT))
        .get(ending, unseen -> file.words().keySet().stream().anyMatch(it -> it.endsWith(ending)));
  }

  /** Any spelling of a name ends with one of these, since a prefix may be added at each step. */
  private List<String> endings(String name) {
    List<String> endings = new ArrayList<>(List.of(name));
    for (int i = 0; i < endings.size(); i++) {
      for (Map.Entry<String, String> alias : oldByNew) {
        if (alias.getValue().endsWith(endings.get(i)) && !endings.contains(alias.getKey())) {
          endings.add(alias.getKey());
        }
      }
    }
    return endings;
  }
}
