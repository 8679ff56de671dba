package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Forwarding;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds where a Guile module adds another's whole interface to its own, often through a macro. */
final class Forwardings {
  private static final String OWN_INTERFACE = "(module-public-interface (current-module))";

  private Forwardings() {}

  static Forwarding in(List<Node> members, boolean loadsNative) {
    Set<String> macros = new HashSet<>();
    Map<String, List<Import>> byHead = new HashMap<>();
    for (Node form : members) {
      List<Node> modules = List.of();
      String head = form.head();
      if (SchemeDefiners.definesSyntax(head) && form.size() > 2 && forwardsAlways(form)) {
        macros.add(Statements.definedName(form.child(1)).text());
      } else if (isForwarding(form) && form.child(2).child(1).text().equals("'")) {
        head = Forwarding.DIRECTLY;
        modules = form.child(2).child(1).children();
      } else if (SchemeAtoms.isName(head)
          && !Standard.has(head)
          && !Modules.isDeclaration(form)
          && form.from(Math.min(1, form.size())).stream().allMatch(Forwardings::isModuleName)) {
        modules = form.from(1);
      }
      // Passing a module on loads it, but brings none of its names.
      List<Import.Filter> filters =
          head.equals(Forwarding.DIRECTLY) ? List.of(new Import.Only(Set.of())) : List.of();
      for (Node name : modules) {
        byHead
            .computeIfAbsent(head, unseen -> new ArrayList<>())
            .add(new Import(ImportSets.moduleName(name), filters, loadsNative));
      }
    }
    return new Forwarding(macros, byHead);
  }

  private static boolean forwardsAlways(Node macro) {
    var words = SchemeAtoms.in(List.of(macro));
    return macro.any(Forwardings::isForwarding)
        && words.contains("use-modules")
        && words.stream().noneMatch(word -> SCHEME.has("guards", word));
  }

  private static boolean isForwarding(Node form) {
    return form.head().equals("module-use!")
        && form.size() == 3
        && form.child(1).flat().equals(OWN_INTERFACE)
        && form.child(2).head().equals("resolve-interface")
        && form.child(2).size() == 2;
  }

  private static boolean isModuleName(Node node) {
    return node.isList()
        && node.size() > 0
        && node.children().stream().allMatch(SchemeAtoms::isName);
  }
}
