package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleEditor;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.Source;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Symbol.Namespace;
import dev.refrain.text.Lines;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How Emacs Lisp files come to share one top level: each is loaded when another requires it. */
final class Packages implements ModuleSystem, ModuleEditor {
  static final Packages INSTANCE = new Packages();

  private Packages() {}

  @Override
  public boolean hasOneTopLevel() {
    return true;
  }

  @Override
  public boolean loadsOnDemand() {
    return true;
  }

  @Override
  public Namespace namespace() {
    return Namespace.FUNCTION;
  }

  @Override
  public Outline outline(SyntaxTree file) {
    FileDeclarations facts = FileDeclarations.of(file);
    String base =
        facts.rules().binding().name() + new TreeMap<>(facts.rules().shorthands().longhands());
    return new Outline(
        null, base, List.of(), Map.of(), false, facts.loads, Outline.Reflection.NONE);
  }

  @Override
  public boolean onlyDeclares(Node form) {
    return EMACS_LISP.has("declarations", form.head());
  }

  @Override
  public Declarations declare(List<Stretch> stretches) {
    return Definitions.of(stretches);
  }

  /** All that Emacs's libraries define is known to {@link #undefined}. */
  @Override
  public @Nullable Map<String, Meaning> library(String feature) {
    return Emacs.isFeature(feature) || EMACS_LISP.details("package").contains(feature)
        ? Map.of()
        : null;
  }

  @Override
  public @Nullable Meaning undefined(String name) {
    return EMACS_LISP.has("package-macros", name)
        ? new Meaning.Macro(ElispAtoms.function(name))
        : Emacs.function(name);
  }

  @Override
  public boolean isNamedAfter(String feature, String name) {
    return EMACS_LISP.details("package").contains(feature)
        ? EMACS_LISP.has("package", feature, name)
        : name.startsWith(ElispAtoms.firstWord(feature) + "-");
  }

  @Override
  public @Nullable Meaning undefinedVariable(String name) {
    return Emacs.variable(name);
  }

  @Override
  public Set<String> passedAsFunctions(SyntaxTree file) {
    return PassedFunctions.in(file);
  }

  @Override
  public boolean isPreloaded(String name, Namespace namespace) {
    return Emacs.isPreloaded(name, namespace);
  }

  /** A form that spells a word already has what it needs, and so has a function just above it. */
  @Override
  public boolean isKnownAt(SyntaxTree file, int offset, String word) {
    return !ElispAtoms.isName(word)
        || !FileDeclarations.of(file).declaresAfter(word, offset)
        || file.forms().stream()
            .filter(it -> it.end() > offset)
            .map(it -> it.form().datum())
            .filter(Objects::nonNull)
            .limit(1)
            .anyMatch(form -> form.count(word) > 0);
  }

  @Override
  public Optional<String> exposure(String name, List<Source> project) {
    return Privacy.exposure(name, project);
  }

  @Override
  public ModuleEditor editor() {
    return this;
  }

  /** Above the {@code provide} that ends a file. A file without one there is no home for others. */
  @Override
  public int end(SyntaxTree file) {
    List<PlacedForm> forms = file.forms().stream().filter(it -> it.form().datum() != null).toList();
    List<Node> data = file.data();
    int last = data.size() - 1;
    if (last < 1 || !data.get(last).head().equals("provide")) {
      return -1;
    }
    int end = forms.get(last - 1).end();
    return file.text().substring(end, Lines.end(file.text(), end)).isBlank() ? end : -1;
  }
}
