package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Import;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a file's module, imports and exports. */
final class OutlineReader {

  private final SyntaxTree file;
  private final List<Import> imports = new ArrayList<>();
  private final Map<String, String> exports = new HashMap<>();
  private boolean pure;

  private OutlineReader(SyntaxTree file) {
    this.file = file;
  }

  static Outline read(SyntaxTree file) {
    return new OutlineReader(file).outline();
  }

  private Outline outline() {
    List<Node> members = Modules.members(file);
    members.forEach(form -> visit(form, true));
    Node header = Modules.header(file);
    List<Outline.Load> loads = Loads.in(file);
    boolean exportsAll = false;
    if (header != null && Modules.isChickenModule(header)) {
      exportsAll = header.child(2).isAtom();
      SchemeAtoms.in(header.child(2).children()).forEach(name -> exports.put(name, name));
    }
    boolean unseen =
        exportsAll
            || SCHEME.list("unseen-exports").stream().anyMatch(file.words()::containsKey)
            || (file.words().containsKey("include-library-declarations")
                && loads.stream().anyMatch(it -> it.file() == null));
    // A module that loads compiled code imports the modules that this makes.
    boolean loadsNative = file.words().containsKey("load-extension");
    List<Import> all = new ArrayList<>();
    imports.forEach(it -> all.add(new Import(it.module(), it.filters(), loadsNative)));
    if (loadsNative || file.words().containsKey("include-shared")) {
      all.add(new Import("compiled code", List.of(), true));
    }
    return new Outline(
        header == null ? null : ImportSets.moduleName(header.child(1)),
        base(header),
        List.copyOf(all),
        exports,
        unseen,
        loads,
        Reflections.in(file),
        Forwardings.in(members, loadsNative));
  }

  private @Nullable String base(@Nullable Node header) {
    if (header != null) {
      return Modules.isLibrary(header) || pure
          ? null
          : StandardLibraries.base(Implementation.GUILE);
    }
    boolean program = imports.stream().anyMatch(it -> SCHEME.has("whole-languages", it.module()));
    return program && !file.words().containsKey("use-modules")
        ? null
        : StandardLibraries.base(Implementation.of(file));
  }

  /** An import counts wherever it stands, since one in a branch or a body may bring a macro too. */
  private void visit(Node form, boolean top) {
    String head = form.head();
    switch (head) {
      case "define-module" -> options(form, top);
      case "use-modules" ->
          form.from(1).stream()
              .filter(Node::isList)
              .forEach(it -> imports.add(ImportSets.guile(it)));
      case "import", "import-only", "import-syntax", "use", "require-extension", "reexport" -> {
        boolean chicken = Implementation.of(file) == Implementation.CHICKEN;
        boolean inBody =
            head.equals("import") && form.from(1).stream().allMatch(set -> set.isList() || chicken);
        if (inBody || (top && (chicken || !head.matches("use|reexport")))) {
          form.from(1).forEach(set -> addStandard(head, set));
        }
      }
      case "quote", "quasiquote" -> {}
      default -> {
        if (SCHEME.has("exports", head) && top) {
          form.from(1).forEach(this::export);
        } else if (head.endsWith("-public")
            && SchemeAtoms.soundsDefining(head)
            && form.size() > 1) {
          export(Statements.definedName(form.child(1)));
        }
        boolean stillTop = top && !SchemeAtoms.soundsDefining(head) && !Modules.isScoping(head);
        if (form.isList() && !SchemeDefiners.definesSyntax(head)) {
          form.children().forEach(inner -> visit(inner, stillTop));
        }
      }
    }
  }

  private void addStandard(String head, Node set) {
    if (head.equals("require-extension") && set.head().equals("srfi")) {
      set.from(1).forEach(number -> imports.add(Import.of("(srfi " + number.text() + ")")));
    } else {
      imports.add(ImportSets.standard(set));
    }
  }

  private void options(Node form, boolean top) {
    for (int i = 2; top && i < form.size(); i++) {
      String option = ImportSets.keyword(form.child(i));
      Node value = form.child(Math.min(i + 1, form.size() - 1));
      if (option.equals("use-module") || option.equals("use-syntax")) {
        imports.add(ImportSets.guile(value));
      } else if (option.equals("autoload") && i + 2 < form.size()) {
        imports.add(ImportSets.select(ImportSets.guile(value), form.child(i + 2)));
      } else if (SCHEME.has("exports", option)) {
        value.children().forEach(this::export);
      }
      pure |= option.equals("pure");
    }
  }

  /**
   * A name, {@code (inner . outer)}, {@code (rename inner outer)} or {@code (rename (inner outer)
   * …)}.
   */
  private void export(Node entry) {
    if (entry.isAtom()) {
      exports.put(entry.text(), entry.text());
    } else if (!entry.head().equals("rename") || entry.size() < 2 || entry.child(1).isAtom(".")) {
      exports.putAll(ImportSets.renamings(List.of(entry)));
    } else if (entry.child(1).isList()) {
      exports.putAll(ImportSets.renamings(entry.from(1)));
    } else {
      exports.put(entry.child(entry.size() - 1).text(), entry.child(1).text());
    }
  }
}
