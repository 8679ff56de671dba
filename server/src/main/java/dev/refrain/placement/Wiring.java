package dev.refrain.placement;

import dev.refrain.dialect.ModuleEditor;
import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.program.graph.FileSet;
import dev.refrain.program.graph.LoadOrder;
import dev.refrain.rewrite.Change;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Location;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The exports and imports by which some places come to see a name that one file defines. Its module
 * gains importers only if {@link NewImports} allows it.
 */
public final class Wiring {
  private final Program program;
  private final LoadOrder order;
  private final ModuleEditor editor;
  private final Path definer;
  private final String name;
  private final Map<Path, List<TextEdit>> edits = new HashMap<>();
  private final boolean importsAnew;
  private @Nullable String grownModule;

  public Wiring(Program program, Path definer, String name) {
    this(program, definer, name, false);
  }

  Wiring(Program program, Path definer, String name, boolean importsAnew) {
    this.importsAnew = importsAnew;
    this.program = program;
    this.definer = definer;
    this.name = name;
    order = program.graph().loadOrder();
    editor = program.dialect().modules().editor();
  }

  /** Lets a place see the name. Returns false, and changes nothing, if that cannot be done. */
  public boolean connect(Location site) {
    if (site.path().equals(definer) || hasLoadedAt(site)) {
      return true;
    }
    LoadOrder.Module module = order.moduleOf(definer);
    if (module == null || order.mayLoad(module, site.path()) || !mayDependOnIt(site.path())) {
      return false;
    }
    boolean exported = program.graph().isExported(definer, name);
    Map<Path, List<TextEdit>> more = new HashMap<>();
    boolean possible =
        (exported
                || (!editor.isStandardised(module.name())
                    && add(more, module.root(), tree -> editor.export(tree, name))))
            && order.roots(site.path()).stream()
                .allMatch(root -> addImport(more, module, root, site));
    if (possible) {
      more.forEach(
          (file, added) ->
              added.stream().filter(it -> !editsOf(file).contains(it)).forEach(editsOf(file)::add));
      grownModule = exported ? grownModule : module.name();
    }
    return possible;
  }

  private boolean mayDependOnIt(Path file) {
    Source user = program.source(file);
    Source used = program.source(definer);
    return user == null || used == null || program.dialect().modules().mayDependOn(user, used);
  }

  private boolean hasLoadedAt(Location site) {
    if (program.dialect().modules().loadsOnDemand()) {
      return order.hasLoaded(definer, site.path(), member(site));
    }
    FileSet files = program.graph().fileSet(site.path());
    if (files.library() != null && files.library().equals(definer)) {
      return true;
    }
    int position = files.files().indexOf(definer);
    return (files.library() == null
            && position >= 0
            && position < files.files().indexOf(site.path()))
        || (program.graph().loadedWith(site.path()).contains(definer)
            && order.hasLoaded(definer, site.path(), member(site)));
  }

  /** How many of its file's members come before a place. */
  private int member(Location site) {
    Entry entry = Objects.requireNonNull(program.entryAt(site.path(), site.span().start()));
    List<Node> around = Nodes.around(entry.datum(), site.span().shift(-entry.placed().offset()));
    List<Node> members = program.dialect().modules().members(entry.source().tree());
    return around.stream()
        .mapToInt(members::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(0);
  }

  private boolean addImport(
      Map<Path, List<TextEdit>> more, LoadOrder.Module module, Path root, Location site) {
    Source imported = program.source(module.root());
    return addToImport(more, module, root, site)
        || order.passingOn(module).stream()
            .anyMatch(
                other -> !order.mayLoad(other, site.path()) && addToImport(more, other, root, site))
        || (imported != null
            && (module.root().equals(program.setup().library())
                ? NewImports.mayImportLibrary(program, root, module)
                : importsAnew && NewImports.mayImport(program, root, module))
            && add(more, root, tree -> editor.importModule(tree, imported.tree())));
  }

  private boolean addToImport(
      Map<Path, List<TextEdit>> more, LoadOrder.Module module, Path root, Location site) {
    return add(
            more,
            site.path(),
            tree -> editor.importName(tree, site.span().start(), module.name(), name))
        || (!root.equals(site.path())
            && add(
                more,
                root,
                tree -> editor.importName(tree, tree.text().length(), module.name(), name)));
  }

  private interface Editing {
    Optional<List<TextEdit>> of(SyntaxTree file);
  }

  private boolean add(Map<Path, List<TextEdit>> more, Path file, Editing editing) {
    Source source = program.source(file);
    List<TextEdit> added = source == null ? null : editing.of(source.tree()).orElse(null);
    if (added == null || (!added.isEmpty() && !program.isEditable(file))) {
      return false;
    }
    more.computeIfAbsent(file, unseen -> new ArrayList<>()).addAll(added);
    return true;
  }

  private List<TextEdit> editsOf(Path file) {
    return edits.computeIfAbsent(file, unseen -> new ArrayList<>());
  }

  public Change change() {
    return Change.of(edits);
  }

  /** How many atoms the exports and imports add. */
  public int atoms() {
    Change change = change();
    return change.edits().keySet().stream()
        .map(file -> Objects.requireNonNull(program.source(file)))
        .mapToInt(
            it -> atoms(it.tree().reparse(change.text(program, it.path()))) - atoms(it.tree()))
        .sum();
  }

  private static int atoms(SyntaxTree file) {
    return file.data().stream().mapToInt(Node::atoms).sum();
  }

  /** What the user should know before making the edit, each a sentence. */
  public List<String> notes() {
    return grownModule == null
        ? List.of()
        : List.of("The interface of " + grownModule + " grows: it now exports '" + name + "'.");
  }
}
