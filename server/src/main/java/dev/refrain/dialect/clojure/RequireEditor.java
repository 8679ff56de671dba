package dev.refrain.dialect.clojure;

import dev.refrain.dialect.ModuleEditor;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Libspec;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a var public, and has a file require its namespace in the way that it requires others. */
final class RequireEditor implements ModuleEditor {
  static final RequireEditor INSTANCE = new RequireEditor();

  private RequireEditor() {}

  /** A function that does not exist yet will be written as a public one. */
  @Override
  public Optional<List<TextEdit>> export(SyntaxTree file, String name) {
    for (PlacedForm placed : file.forms()) {
      Node form = placed.form().datum();
      if (form != null && Vars.definedBy(form, file).contains(name)) {
        boolean plain = form.head().equals("defn-") && form.child(1).isAtom() && !placed.broken();
        return plain
            ? Optional.of(List.of(new TextEdit(placed.span(form.child(0)), "defn")))
            : Optional.empty();
      }
    }
    return Optional.of(List.of());
  }

  @Override
  public Optional<List<TextEdit>> importName(
      SyntaxTree file, int offset, String module, String name) {
    PlacedForm header = header(file);
    Libspec spec = required(file, module);
    if (header == null || spec == null) {
      return Optional.empty();
    }
    Node referred = spec.option(":refer");
    if (referred == null || !addsToReferred(file, spec, name)) {
      return Optional.of(List.of());
    }
    return Optional.of(List.of(Insertion.among(file, header, referred, 0, name, name, false)));
  }

  /** A file that has no alias for a namespace, and lists what it takes, lists one more. */
  private static boolean addsToReferred(SyntaxTree file, Libspec spec, String name) {
    Node referred = spec.option(":refer");
    return spec.alias() == null
        && spec.options().size() == 2
        && referred != null
        && referred.size() > 0
        && referred.children().stream().allMatch(Words::isName)
        && !file.words().containsKey(name)
        && file.words().getOrDefault(spec.module(), 0) <= 1;
  }

  @Override
  public String spelling(SyntaxTree file, String module, String name) {
    Libspec spec = required(file, module);
    if (spec == null) {
      return Objects.requireNonNullElse(newAlias(file, module), module) + "/" + name;
    }
    boolean referred =
        addsToReferred(file, spec, name)
            || (!file.words().containsKey(name) && spec.refersAll() && spec.alias() == null);
    return referred ? name : Objects.requireNonNullElse(spec.alias(), module) + "/" + name;
  }

  @Override
  public boolean importsQualified() {
    return true;
  }

  @Override
  public Optional<List<TextEdit>> importModule(SyntaxTree file, SyntaxTree imported) {
    PlacedForm header = header(file);
    String module = Namespace.of(imported).name();
    String alias = module == null ? null : newAlias(file, module);
    Node form = header == null ? null : header.form().datum();
    if (header == null
        || form == null
        || module == null
        || alias == null
        || Libspec.in(form).stream().anyMatch(it -> it.module().equals(module))) {
      return Optional.empty();
    }
    String spec = "[" + module + (alias.equals(module) ? "" : " :as " + alias) + "]";
    // ClojureScript allows one :require, so each platform's own takes the namespace.
    Set<Node> clauses = new LinkedHashSet<>();
    List<String> lacking = new ArrayList<>();
    List<String> features = features(file, form);
    for (String feature : features) {
      requireClause(form, feature).ifPresentOrElse(clauses::add, () -> lacking.add(feature));
    }
    List<TextEdit> edits = new ArrayList<>();
    clauses.forEach(it -> edits.add(Insertion.among(file, header, it, 1, module, spec, true)));
    if (!lacking.isEmpty()) {
      String clause = "(:require " + spec + ")";
      String own = lacking.stream().map(it -> it + " " + clause).collect(Collectors.joining(" "));
      edits.add(Insertion.last(file, header, form, clauses.isEmpty() ? clause : "#?(" + own + ")"));
    }
    // Two such edits overlap, so that they are never made side by side with one alias.
    edits.sort(Comparator.comparingInt(it -> it.span().start()));
    Span whole = new Span(header.span(form).start(), edits.get(edits.size() - 1).span().end());
    String edited = TextEdit.apply(file.text().substring(0, whole.end()), edits);
    return Optional.of(List.of(new TextEdit(whole, edited.substring(whole.start()))));
  }

  /** Those of the file's platforms, and any other for which its {@code ns} form has a branch. */
  private static List<String> features(SyntaxTree file, Node header) {
    Set<String> features = new LinkedHashSet<>(FileSetting.in(file).platform().features());
    for (Node clause : header.children()) {
      for (int i = 0; Words.isConditional(clause) && i < clause.child(0).size(); i += 2) {
        features.add(clause.child(0).child(i).text());
      }
    }
    return List.copyOf(features);
  }

  /** The {@code :require} that a platform reads; of several, one that all read. */
  private static Optional<Node> requireClause(Node header, String feature) {
    List<Span> read = Words.on(feature, header.children()).stream().map(Node::span).toList();
    return Stream.concat(header.children().stream(), Libspec.clauses(header).stream())
        .filter(it -> Libspec.kind(it).equals("require") && read.contains(it.span()))
        .findFirst();
  }

  /** The shortest end of a namespace's name that means nothing in a file yet. */
  private static @Nullable String newAlias(SyntaxTree file, String module) {
    Set<String> taken = new HashSet<>(Namespace.of(file).aliases().keySet());
    taken.addAll(List.of("js", "goog"));
    file.words().keySet().forEach(word -> taken.add(Words.qualifier(word)));
    for (int dot = module.length(); dot >= 0; ) {
      dot = module.lastIndexOf('.', dot - 1);
      String alias = module.substring(dot + 1);
      if (!taken.contains(alias) && !(alias.equals("core") && dot > 0)) {
        return alias;
      }
    }
    return null;
  }

  /** How the file's {@code ns} form loads a namespace on every platform; null if it does not. */
  static @Nullable Libspec required(SyntaxTree file, String module) {
    PlacedForm header = header(file);
    Node form = header == null ? null : header.form().datum();
    Libspec found = null;
    for (String feature : form == null ? List.<String>of() : features(file, form)) {
      Libspec spec =
          Words.on(feature, List.of(form)).stream()
              .flatMap(it -> Libspec.in(it).stream())
              .filter(
                  it ->
                      it.module().equals(module)
                          && it.loadsValues()
                          && !it.clause().endsWith("-global"))
              .findFirst()
              .orElse(null);
      if (spec == null || (found != null && !spec.node().flat().equals(found.node().flat()))) {
        return null;
      }
      found = spec;
    }
    return found;
  }

  static @Nullable PlacedForm header(SyntaxTree file) {
    return file.forms().stream()
        .filter(it -> it.form().datum() != null)
        .findFirst()
        .filter(
            it ->
                it.form().problems().isEmpty()
                    && Objects.requireNonNull(it.form().datum()).head().equals("ns"))
        .orElse(null);
  }

  @Override
  public Optional<String> newModule(Path path, Source model, Set<String> imported) {
    PlacedForm header = header(model.tree());
    Path root = Namespaces.root(model);
    if (header == null
        || root == null
        || !path.startsWith(root)
        || FileSetting.Platform.of(path) != FileSetting.in(model.tree()).platform()) {
      return Optional.empty();
    }
    String name =
        root.relativize(path)
            .toString()
            .replaceFirst("\\.\\w+$", "")
            .replaceAll("[/\\\\]", ".")
            .replace('_', '-');
    String newLine = model.tree().lineEnding();
    List<String> specs =
        imported.stream()
            .sorted()
            .map(module -> required(model.tree(), Libraries.namespace(module)))
            .filter(Objects::nonNull)
            .map(
                spec ->
                    "["
                        + spec.module()
                        + spec.options().stream()
                            .map(it -> " " + it.flat())
                            .collect(Collectors.joining())
                        + "]")
            .toList();
    String requires =
        specs.isEmpty()
            ? ""
            : newLine
                + "  (:require "
                + String.join(newLine + " ".repeat("  (:require ".length()), specs)
                + ")";
    return Optional.of("(ns " + name + requires + ")" + newLine);
  }

  @Override
  public List<TextEdit> dropUnused(SyntaxTree before, SyntaxTree after, List<Source> project) {
    return UnusedNames.dropped(before, after, project);
  }

  @Override
  public int end(SyntaxTree file) {
    List<Node> data = file.data();
    boolean oneNamespace = Namespace.forms(file).size() == data.size();
    return oneNamespace && Namespace.of(file).name() != null ? file.text().length() : -1;
  }
}
