package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * What the macros of a namespace may do, judged by the words of their definitions.
 *
 * @param captures for each macro, the names that its expansion may take from the place of use
 * @param defining those that may expand to a definition
 * @param assigning those that may assign an operand
 */
record Macros(Map<String, Set<String>> captures, Set<String> defining, Set<String> assigning) {
  private static final Set<String> DEFINERS =
      Set.of("define-syntax", "define-syntax-rule", "define-macro", "defmacro", "defmacro-public");

  static boolean isDefinition(Node form) {
    return DEFINERS.contains(form.head()) && form.size() > 2;
  }

  static Macros of(List<Node> forms) {
    Map<String, List<Node>> definitions = new HashMap<>();
    for (Node form : forms) {
      if (Definers.isDefine(form)) {
        index(form, definitions);
      } else {
        // One under a cond-expand counts too.
        form.forEach(inner -> indexIfMacro(inner, definitions));
      }
    }
    Macros macros = new Macros(new HashMap<>(), new HashSet<>(), new HashSet<>());
    definitions.forEach(
        (name, own) -> {
          if (own.stream().anyMatch(Macros::isDefinition)) {
            macros.add(name, involved(name, definitions));
          }
        });
    return macros;
  }

  private static void indexIfMacro(Node form, Map<String, List<Node>> definitions) {
    if (isDefinition(form)) {
      index(form, definitions);
    }
  }

  private static void index(Node form, Map<String, List<Node>> definitions) {
    String name = Atoms.definedName(form.child(1)).text();
    definitions.computeIfAbsent(name, unseen -> new ArrayList<>()).add(form);
  }

  /** A macro's definition, the macros that it uses, and the procedures that may build its code. */
  private static Set<Node> involved(String macro, Map<String, List<Node>> definitions) {
    Set<Node> found = new HashSet<>(definitions.getOrDefault(macro, List.of()));
    Queue<Node> unread = new ArrayDeque<>(found);
    while (!unread.isEmpty()) {
      Node form = unread.remove();
      boolean hygienic = isHygienic(form);
      for (String word : Atoms.in(form.from(2))) {
        for (Node used : definitions.getOrDefault(word, List.of())) {
          if ((!hygienic || isDefinition(used)) && found.add(used)) {
            unread.add(used);
          }
        }
      }
    }
    return found;
  }

  static boolean isHygienic(Node form) {
    if (!form.head().equals("define-syntax")) {
      return form.head().equals("define-syntax-rule");
    }
    Set<String> words = Atoms.in(form.from(2));
    return form.child(form.size() - 1).head().equals("syntax-rules")
        || (words.contains("syntax-case")
            && words.stream().noneMatch(word -> word.startsWith("datum->syntax")));
  }

  private void add(String name, Set<Node> involved) {
    Set<String> captured = new HashSet<>();
    for (Node form : involved) {
      Set<String> words = Atoms.in(form.from(2));
      if (words.stream().anyMatch(Atoms::soundsDefining)) {
        defining.add(name);
      }
      if (words.contains("set!") || words.contains("fluid-let")) {
        assigning.add(name);
      }
      if (!isHygienic(form)) {
        captured.addAll(Atoms.quotedIn(form));
      }
    }
    captures.put(name, captured);
  }

  boolean mayDefine(String head) {
    return Atoms.soundsDefining(head) || defining.contains(head);
  }

  Set<String> capturedBy(String word) {
    return captures.getOrDefault(word, Set.of());
  }
}
