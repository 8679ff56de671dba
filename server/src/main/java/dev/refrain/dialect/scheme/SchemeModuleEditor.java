package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Import;
import dev.refrain.dialect.ModuleEditor;
import dev.refrain.dialect.Source;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Extends the export and import lists of Guile's modules, and of R6RS and R7RS libraries. */
final class SchemeModuleEditor implements ModuleEditor {
  static final SchemeModuleEditor INSTANCE = new SchemeModuleEditor();

  private static final int WIDTH = 79;

  /** A node, and the offset in the file of the form that it is part of. */
  private record Placed(Node node, int origin) {
    Placed child(int index) {
      return new Placed(node.child(index), origin);
    }

    int start() {
      return origin + node.start();
    }

    int end() {
      return origin + node.end();
    }
  }

  private SchemeModuleEditor() {}

  /** The sound members of a file's first module, a library itself before its own. */
  private static List<Placed> members(SyntaxTree file) {
    List<Placed> members = new ArrayList<>();
    Set<Node> first = Set.copyOf(Modules.firstNamespace(file));
    for (PlacedForm placed : file.forms()) {
      Node form = placed.form().datum();
      if (form != null && !placed.broken() && first.contains(form)) {
        List<Node> inner = Modules.isLibrary(form) ? form.children() : List.of(form);
        inner.forEach(member -> members.add(new Placed(member, placed.offset())));
      }
    }
    return members;
  }

  @Override
  public Optional<List<TextEdit>> export(SyntaxTree file, String name) {
    Placed header = null;
    Placed list = null;
    Placed statement = null;
    for (Placed member : members(file)) {
      if (member.node.head().equals("define-module")) {
        header = member;
        list = options(member, "export").stream().findFirst().orElse(null);
      } else if (member.node.head().equals("export")) {
        statement = member;
      }
    }
    if (list != null || (statement != null && (header == null || statement.node.size() > 2))) {
      return Optional.of(
          List.of(append(file, list != null ? list : Objects.requireNonNull(statement), name)));
    }
    if (statement != null) {
      return Optional.of(List.of(lineAfter(file, statement, "(export " + name + ")")));
    }
    return header == null
        ? Optional.empty()
        : Optional.of(List.of(option(file, header, "#:export (" + name + ")")));
  }

  @Override
  public Optional<List<TextEdit>> importName(
      SyntaxTree file, int offset, String module, String name) {
    for (Placed set : importSets(file)) {
      Import used = read(set);
      if (set.end() <= offset && used.module().equals(module)) {
        if (name.equals(used.original(name))) {
          return Optional.of(List.of());
        }
        if (used.filters().size() == 1 && used.filters().get(0) instanceof Import.Only) {
          return Optional.of(
              List.of(append(file, set.node.head().equals("only") ? set : set.child(2), name)));
        }
      }
    }
    return Optional.empty();
  }

  private static Import read(Placed set) {
    return set.node.head().isEmpty() ? ImportSets.guile(set.node) : ImportSets.standard(set.node);
  }

  /** Those that are sure to take effect: none in a branch or a body. */
  private static List<Placed> importSets(SyntaxTree file) {
    List<Placed> sets = new ArrayList<>();
    for (Placed member : members(file)) {
      if (member.node.head().equals("define-module")) {
        sets.addAll(options(member, "use-module"));
      } else if (Modules.isImport(member.node)) {
        for (int i = 1; i < member.node.size(); i++) {
          sets.add(member.child(i));
        }
      }
    }
    return sets;
  }

  @Override
  public Optional<List<TextEdit>> importModule(SyntaxTree file, SyntaxTree imported) {
    Node declaration = Modules.header(imported);
    if (declaration == null || Modules.header(file) == null) {
      return Optional.empty();
    }
    String name = declaration.child(1).flat();
    for (Placed member : members(file)) {
      if (member.node.head().equals("define-module")) {
        List<Placed> others = options(member, "use-module");
        return Optional.of(
            List.of(
                others.isEmpty()
                    ? option(file, member, "#:use-module " + name)
                    : lineAfter(file, others.get(others.size() - 1), "#:use-module " + name)));
      }
      if (member.node.head().equals("import")) {
        return Optional.of(List.of(append(file, member, name)));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> newModule(Path path, Source model, Set<String> imported) {
    Node header = Modules.header(model.tree());
    Path root = header == null ? null : searchRoot(model.path().toAbsolutePath(), header.child(1));
    if (header == null
        || root == null
        || !path.toAbsolutePath().startsWith(root)
        || !ending(path).equals(ending(model.path()))) {
      return Optional.empty();
    }
    String relative = root.relativize(path.toAbsolutePath()).toString();
    List<String> parts = List.of(relative.substring(0, relative.lastIndexOf('.')).split("[/\\\\]"));
    if (!parts.stream().allMatch(part -> part.matches("\\p{L}[-\\w]*"))) {
      return Optional.empty();
    }
    String name = "(" + String.join(" ", parts) + ")";
    List<String> sets =
        importSets(model.tree()).stream()
            .filter(
                set ->
                    imported.contains(read(set).module())
                        || SCHEME.has("whole-languages", read(set).module()))
            .map(set -> set.node.flat())
            .toList();
    String text =
        Modules.isLibrary(header)
            ? "(%s %s\n  (export)\n  (import %s)%s)\n"
                .formatted(
                    header.head(),
                    name,
                    String.join("\n          ", sets),
                    header.head().equals("library") ? "" : "\n  (begin)")
            : "(define-module "
                + name
                + sets.stream().map(set -> "\n  #:use-module " + set).collect(Collectors.joining())
                + ")\n";
    return Optional.of(text.replace("\n", model.tree().lineEnding()));
  }

  /** The folder from which a module's name spells its path; null if it does not. */
  private static @Nullable Path searchRoot(Path file, Node name) {
    Path root =
        file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
    for (int i = name.size() - 1; i >= 0; i--) {
      if (!String.valueOf(root.getFileName()).equals(name.child(i).text())) {
        return null;
      }
      root = root.resolveSibling("");
    }
    return root;
  }

  private static String ending(Path file) {
    return file.toString().substring(file.toString().lastIndexOf('.') + 1);
  }

  @Override
  public int end(SyntaxTree file) {
    Node header = Modules.header(file);
    List<Placed> members = members(file);
    if (header == null || !Modules.isLibrary(header)) {
      List<Node> first = Modules.firstNamespace(file);
      List<Node> all = file.data();
      boolean whole = all.isEmpty() || first.get(first.size() - 1).equals(all.get(all.size() - 1));
      return whole ? file.text().length() : -1;
    }
    Placed last = members.isEmpty() ? null : members.get(members.size() - 1);
    if (last == null || header.head().equals("library")) {
      // No definition may follow an expression there.
      boolean open =
          last != null
              && (SchemeAtoms.soundsDefining(last.node.head()) || Modules.isDeclaration(last.node));
      return last != null && open ? last.end() : -1;
    }
    return last.node.head().equals("begin") ? last.child(last.node.size() - 1).end() : -1;
  }

  @Override
  public boolean isStandardised(String module) {
    return module.matches("\\((srfi|rnrs|scheme)\\b.*")
        || StandardLibraries.exports(module) != null;
  }

  private static List<Placed> options(Placed header, String keyword) {
    List<Placed> values = new ArrayList<>();
    for (int i = 2; i + 1 < header.node.size(); i++) {
      if (ImportSets.keyword(header.node.child(i)).equals(keyword)
          && header.node.child(i + 1).isList()) {
        values.add(header.child(i + 1));
      }
    }
    return values;
  }

  /** Adds an item to a list: on a line of its own if the last has one, or if the line is full. */
  private static TextEdit append(SyntaxTree file, Placed list, String item) {
    String text = file.text();
    if (list.node.size() == 0) {
      return TextEdit.insert(list.start() + 1, item);
    }
    Placed last = list.child(list.node.size() - 1);
    boolean full = Lines.column(text, last.end()) + item.length() + 3 > WIDTH;
    boolean commented = !text.substring(last.end(), list.end() - 1).isBlank();
    if (!full && !Lines.startsLine(text, last.start())) {
      return TextEdit.insert(last.end(), " " + item);
    }
    boolean multiline = Lines.start(text, last.start()) > list.start();
    int first = list.node.head().matches("export|import|only") && list.node.size() > 1 ? 1 : 0;
    String indent =
        multiline
            ? Lines.indentation(text, last.start())
            : " ".repeat(Lines.column(text, list.child(first).start()));
    // A comment after the last item stays beside that item.
    int at =
        commented && Lines.end(text, last.end()) < list.end()
            ? Lines.end(text, last.end())
            : last.end();
    return TextEdit.insert(at, file.lineEnding() + indent + item);
  }

  private static TextEdit option(SyntaxTree file, Placed header, String option) {
    return TextEdit.insert(
        header.child(header.node.size() - 1).end(), file.lineEnding() + "  " + option);
  }

  private static TextEdit lineAfter(SyntaxTree file, Placed above, String line) {
    String text = file.text();
    String rest = text.substring(above.end(), Lines.end(text, above.end())).strip();
    String indent =
        Lines.start(text, above.start()) <= above.origin && above.node.start() > 0
            ? "  "
            : Lines.indentation(text, above.start());
    return TextEdit.insert(
        rest.startsWith(";") ? Lines.end(text, above.end()) : above.end(),
        file.lineEnding() + indent + line);
  }
}
