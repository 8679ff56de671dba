package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Import;
import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads imports: the import sets of R6RS, R7RS and Chicken, and Guile's interface specifications.
 */
final class ImportSets {
  private ImportSets() {}

  /** One spelling for all the ways to name a library. */
  static String moduleName(Node name) {
    // A list among the parts is a version.
    return name.isAtom()
        ? moduleName(name.text())
        : moduleName(name.children().stream().filter(Node::isAtom).map(Node::text).toList());
  }

  /** Chicken writes the parts of a name with dots between them. */
  static String moduleName(String dotted) {
    return moduleName(List.of(dotted.replaceFirst("^srfi-", "srfi.").split("\\.", -1)));
  }

  private static String moduleName(List<String> parts) {
    if (parts.size() > 1 && parts.get(0).equals("srfi")) {
      String number = parts.get(1).replaceFirst("^(srfi-|:)", "");
      // In (srfi :1 lists) the last part only describes; in (srfi srfi-9 gnu) it counts.
      if (parts.size() == 2 || (parts.size() == 3 && parts.get(1).startsWith(":"))) {
        return "(srfi " + number + ")";
      }
    }
    return "(" + String.join(" ", parts) + ")";
  }

  static Import standard(Node set) {
    if (!wraps(set)) {
      return Import.of(moduleName(set));
    }
    Import inner = standard(set.child(1));
    List<Node> rest = set.from(2);
    return switch (set.head()) {
      case "only" -> inner.then(new Import.Only(SchemeAtoms.in(rest)));
      case "except" -> inner.then(new Import.Except(SchemeAtoms.in(rest)));
      case "prefix", "add-prefix" ->
          inner.then(new Import.Prefix(rest.isEmpty() ? "" : rest.get(0).text()));
      case "rename" -> inner.then(new Import.Rename(renamings(rest)));
      case "for", "library" -> inner;
      default -> unknown(set);
    };
  }

  /** A library may be called {@code (only x)} too, but then its parts are atoms. */
  static boolean wraps(Node set) {
    boolean wrapper = SCHEME.has("import-sets", set.head());
    return wrapper && set.size() > 1 && (set.child(1).isList() || set.size() > 2);
  }

  static Import guile(Node specification) {
    if (specification.size() == 0 || !specification.child(0).isList()) {
      return Import.of(moduleName(specification));
    }
    Import result = Import.of(moduleName(specification.child(0)));
    String prefix = "";
    for (int i = 1; i + 1 < specification.size(); i += 2) {
      Node value = specification.child(i + 1);
      switch (keyword(specification.child(i))) {
        case "select" -> result = select(result, value);
        case "hide" -> result = result.then(new Import.Except(SchemeAtoms.in(List.of(value))));
        case "prefix" -> prefix = value.text();
        case "version" -> {}
        default -> {
          if (!value.head().equals("symbol-prefix-proc") || value.size() != 2) {
            return unknown(specification);
          }
          prefix = String.join("", SchemeAtoms.quotedIn(value.child(1))).replaceFirst("^quote", "");
        }
      }
    }
    return prefix.isEmpty() ? result : result.then(new Import.Prefix(prefix));
  }

  /** The names of a {@code #:select}, where {@code (old . new)} renames. */
  static Import select(Import whole, Node names) {
    Set<String> chosen = new HashSet<>();
    names.children().forEach(name -> chosen.add(name.isAtom() ? name.text() : name.head()));
    Map<String, String> renamed = renamings(names.children());
    Import only = whole.then(new Import.Only(chosen));
    return renamed.isEmpty() ? only : only.then(new Import.Rename(renamed));
  }

  /** The old names by the new, from pairs with or without a dot. */
  static Map<String, String> renamings(List<Node> pairs) {
    Map<String, String> oldByNew = new HashMap<>();
    for (Node pair : pairs) {
      if (pair.size() > 1) {
        oldByNew.put(pair.child(pair.size() - 1).text(), pair.head());
      }
    }
    return oldByNew;
  }

  /** The name of {@code #:name} or {@code :name}; empty for anything else. */
  static String keyword(Node node) {
    String text = node.isAtom() ? node.text() : "";
    return text.startsWith("#:")
        ? text.substring(2)
        : text.startsWith(":") ? text.substring(1) : "";
  }

  /** An import that cannot be followed counts as one of a library that cannot be found. */
  private static Import unknown(Node set) {
    return Import.of(set.flat());
  }
}
