package dev.refrain.dialect.clojure;

import dev.refrain.dialect.ModuleEditor;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.clojure.source.FileFacts;
import dev.refrain.dialect.clojure.source.Libspec;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    Node after =
        referred.children().stream()
            .filter(
                it ->
                    it.text().compareTo(name) > 0
                        && isSorted(referred.children().stream().map(Node::text).toList()))
            .findFirst()
            .orElse(null);
    return Optional.of(
        List.of(
            after != null
                ? TextEdit.insert(header.span(after).start(), name + " ")
                : TextEdit.insert(
                    header.span(referred.child(referred.size() - 1)).end(), " " + name)));
  }

  /** A file that has no alias for a namespace, and lists what it takes, lists one more. */
  private static boolean addsToReferred(SyntaxTree file, Libspec spec, String name) {
    Node referred = spec.option(":refer");
    return spec.alias() == null
        && spec.options().size() == 2
        && referred != null
        && referred.size() > 0
        && referred.children().stream().allMatch(Words::isName)
        && !file.words().containsKey(name);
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
    String text = file.text();
    Node clause =
        form.children().stream()
            .filter(it -> it.head().equals(":require") && it.size() > 1)
            .findFirst()
            .orElse(null);
    Node last = clause == null ? form.child(form.size() - 1) : clause.child(clause.size() - 1);
    int at = header.span(last).end();
    String added = file.lineEnding() + "  (:require " + spec + ")";
    if (clause != null) {
      String newLine =
          file.lineEnding() + " ".repeat(Lines.column(text, header.span(clause.child(1)).start()));
      List<String> modules =
          clause.from(1).stream().map(it -> (it.size() > 0 ? it.child(0) : it).text()).toList();
      int next =
          IntStream.range(0, modules.size())
              .filter(i -> modules.get(i).compareTo(module) > 0)
              .findFirst()
              .orElse(-1);
      boolean before = next >= 0 && isSorted(modules);
      at = before ? header.span(clause.child(1 + next)).start() : at;
      added = before ? spec + newLine : newLine + spec;
    }
    // Two such edits overlap, so that they are never made side by side with one alias.
    int start = header.span(clause == null ? form : clause).start();
    return Optional.of(
        List.of(new TextEdit(new Span(start, at), text.substring(start, at) + added)));
  }

  private static boolean isSorted(List<String> names) {
    return names.equals(names.stream().sorted().toList());
  }

  /** The shortest end of a namespace's name that means nothing in a file yet. */
  private static @Nullable String newAlias(SyntaxTree file, String module) {
    Set<String> taken = new HashSet<>(Namespace.of(file).aliases().keySet());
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
  private static @Nullable Libspec required(SyntaxTree file, String module) {
    PlacedForm header = header(file);
    Node form = header == null ? null : header.form().datum();
    return form == null
        ? null
        : Libspec.in(form).stream()
            .filter(spec -> spec.module().equals(module) && spec.loads())
            .filter(
                spec ->
                    !form.any(
                        it ->
                            (Words.isConditional(it) || it.head().endsWith("-macros"))
                                && it.span().contains(spec.node().span())))
            .findFirst()
            .orElse(null);
  }

  private static @Nullable PlacedForm header(SyntaxTree file) {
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
        || FileFacts.Platform.of(path) != FileFacts.in(model.tree()).platform()) {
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
            .map(module -> required(model.tree(), module))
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
  public int end(SyntaxTree file) {
    List<Node> data = file.data();
    boolean oneNamespace = Namespace.forms(file).size() == data.size();
    return oneNamespace && Namespace.of(file).name() != null ? file.text().length() : -1;
  }
}
