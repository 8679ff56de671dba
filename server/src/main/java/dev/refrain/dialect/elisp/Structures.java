package dev.refrain.dialect.elisp;

import dev.refrain.dialect.Declared;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import java.util.HashMap;
import java.util.Map;

/** The functions that {@code cl-defstruct} and {@code defclass} define. */
final class Structures {
  private static final Declared.Value READER =
      new Declared.Value(Effect.VALUE, Effect.READS, true, false);

  private Structures() {}

  /** None for any other form. */
  static Map<String, Declared.Value> functions(Node form) {
    Map<String, Declared.Value> functions = new HashMap<>();
    if (form.head().equals("cl-defstruct") && form.size() > 1) {
      addStructure(form, functions);
    } else if (form.head().equals("defclass") && form.size() > 3) {
      addClass(form, functions);
    }
    functions.keySet().removeIf(name -> !ElispAtoms.isName(name));
    return functions;
  }

  private static void addStructure(Node form, Map<String, Declared.Value> functions) {
    Node heading = form.child(1);
    String type = name(heading);
    String prefix = type + "-";
    Map<String, String> usual =
        new HashMap<>(
            Map.of(
                ":constructor",
                "make-" + type,
                ":copier",
                "copy-" + type,
                ":predicate",
                type + "-p"));
    for (Node option : heading.children()) {
      String given = Trees.atom(option, 1);
      if (option.head().equals(":conc-name")) {
        prefix =
            option.size() > 1 && option.child(1).isString()
                ? option.child(1).text().replace("\"", "")
                : given.replaceFirst("^nil$", "");
      } else if (option.head().equals(":constructor") && option.size() > 2) {
        // One with parameters of its own is made beside the usual one.
        functions.put(given, Declared.Value.PROCEDURE);
      } else {
        usual.replace(option.head(), given);
      }
    }
    usual.values().forEach(name -> functions.put(name, Declared.Value.PROCEDURE));
    for (Node slot : form.from(2)) {
      if (ElispAtoms.isName(name(slot))) {
        functions.put(prefix + name(slot), READER);
      }
    }
  }

  /** Its accessors are generic, so other methods may do anything. */
  private static void addClass(Node form, Map<String, Declared.Value> functions) {
    functions.put(ElispDefiners.name(form) + "-p", Declared.Value.VARIABLE);
    for (Node slot : form.child(3).children()) {
      for (int i = 1; i < slot.size(); i += 2) {
        if (Trees.atom(slot, i).matches(":(accessor|reader|writer)")) {
          functions.put(Trees.atom(slot, i + 1), Declared.Value.VARIABLE);
        }
      }
    }
  }

  private static String name(Node item) {
    return item.isList() ? item.head() : item.text();
  }
}
