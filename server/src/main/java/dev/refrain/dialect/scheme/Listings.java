package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Import;
import dev.refrain.dialect.Listing;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the names that a declaration exports, or picks from another module. */
final class Listings {
  private final List<Listing> found = new ArrayList<>();

  /** Whether every name that the declaration refers to has been found. */
  private boolean complete = true;

  private Listings() {}

  /** Null unless the form is a declaration that is fully understood. */
  static @Nullable List<Listing> in(Node form) {
    Listings listings = new Listings();
    if (form.head().equals("define-module")) {
      listings.options(form);
    } else if (Modules.isImport(form)) {
      form.from(1).forEach(listings::importSet);
    } else if (SCHEME.has("exports", form.head())) {
      form.from(1).forEach(listings::export);
    } else {
      return null;
    }
    return listings.complete ? listings.found : null;
  }

  private void options(Node form) {
    for (int i = 2; i + 1 < form.size(); i++) {
      String option = ImportSets.keyword(form.child(i));
      Node value = form.child(i + 1);
      if (option.equals("use-module")) {
        importSet(value);
      } else if (option.equals("autoload") && i + 2 < form.size()) {
        pick(Import.of(ImportSets.moduleName(value)), form.child(i + 2).children());
      } else if (SCHEME.has("exports", option)) {
        value.children().forEach(this::export);
      }
    }
  }

  private void export(Node entry) {
    if (entry.isAtom()) {
      found.add(new Listing(entry, null));
    } else if (entry.head().equals("rename") && entry.size() > 1 && !entry.child(1).isAtom(".")) {
      (entry.child(1).isList() ? entry.from(1) : List.of(entry.child(1))).forEach(this::export);
    } else if (entry.size() > 0) {
      export(entry.child(0));
    }
  }

  private void importSet(Node set) {
    if (set.size() > 0 && set.child(0).isList()) {
      for (int i = 1; i + 1 < set.size(); i += 2) {
        if (ImportSets.keyword(set.child(i)).matches("select|hide")) {
          pick(ImportSets.guile(set.child(0)), set.child(i + 1).children());
        }
      }
    } else if (ImportSets.wraps(set)) {
      importSet(set.child(1));
      pick(
          ImportSets.standard(set.child(1)),
          set.head().matches("only|except|rename") ? set.from(2) : List.of());
    }
  }

  /** Each entry is a name or a pair that starts with one, as it arrives from an inner import. */
  private void pick(Import inner, List<Node> entries) {
    for (Node entry : entries) {
      Node name = Statements.definedName(entry);
      complete &= name.text().equals(inner.original(name.text()));
      found.add(new Listing(name, inner.module()));
    }
  }
}
