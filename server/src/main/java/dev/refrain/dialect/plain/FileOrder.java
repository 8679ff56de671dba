package dev.refrain.dialect.plain;

import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What the top-level forms of one file show when they are seen together.
 *
 * @param defined the names that it defines
 * @param usedEarly those of them that it uses in their own definition or above it
 * @param naming the heads whose top-level uses each start with another name, as definitions do
 */
record FileOrder(Set<String> defined, Set<String> usedEarly, Set<String> naming) {
  static final FileOrder NONE = new FileOrder(Set.of(), Set.of(), Set.of());

  static FileOrder of(SyntaxTree file, PlainLanguage language) {
    Set<String> defined = new HashSet<>();
    Set<String> usedEarly = new HashSet<>();
    Set<String> used = new HashSet<>();
    Map<String, Set<String>> named = new HashMap<>();
    Set<String> calling = new HashSet<>();
    for (Node form : file.data()) {
      Node name = language.definers.name(form);
      form.forEach(
          node -> {
            Fit call = language.prefixesCalls ? Fit.of(language.wordedCalls, node) : null;
            Node word = call == null ? node : call.first(Placeholder.NAME);
            if (word.isAtom()
                && !word.equals(name)
                && (call != null || !language.prefixesCalls || language.file.has(Key.CONSTANT))) {
              used.add(word.text());
            }
          });
      if (name != null && (!defined.add(name.text()) || used.contains(name.text()))) {
        usedEarly.add(name.text());
      }
      boolean names =
          form.size() > 2
              && form.child(1).isAtom()
              && language.isName(form.child(1).text())
              && !defined.contains(form.child(1).text());
      if (!names
          || !named
              .computeIfAbsent(form.head(), unseen -> new HashSet<>())
              .add(form.child(1).text())) {
        calling.add(form.head());
      }
    }
    named.keySet().removeAll(calling);
    return new FileOrder(Set.copyOf(defined), Set.copyOf(usedEarly), Set.copyOf(named.keySet()));
  }
}
