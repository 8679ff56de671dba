package dev.refrain.dialect.clojure;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Listing;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleEditor;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.clojure.source.Builds;
import dev.refrain.dialect.clojure.source.Compilers;
import dev.refrain.dialect.clojure.source.Dependencies;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Libspec;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Needs;
import dev.refrain.dialect.clojure.source.WellKnown;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Clojure's namespaces as the project's graph sees them. */
final class Namespaces implements ModuleSystem {
  static final Namespaces INSTANCE = new Namespaces();

  private Namespaces() {}

  @Override
  public Outline outline(SyntaxTree file) {
    Namespace namespace = Namespace.of(file);
    Map<String, String> exports = new HashMap<>();
    List<Outline.Load> loads = new ArrayList<>();
    List<Node> members = members(file);
    for (int i = 0; i < members.size(); i++) {
      Node member = members.get(i);
      member.forEach(
          form -> {
            for (String name : Vars.definedBy(form, file)) {
              if (Vars.isPrivate(form, file)) {
                exports.remove(name);
              } else {
                exports.put(name, name);
              }
            }
          });
      for (Node loaded : member.head().equals("load") ? member.from(1) : List.<Node>of()) {
        String name = loaded.isString() ? loaded.text().replace("\"", "") : null;
        loads.add(new Outline.Load(name, i, i == members.size() - 1, true, false));
      }
    }
    // A file that has a standard namespace's name does not take its place for the others.
    boolean standard = Libraries.isStandard(namespace.name());
    return new Outline(
        standard ? "the project's " + namespace.name() : namespace.name(),
        Libraries.SPECIAL,
        imports(file, namespace),
        exports,
        standard,
        loads,
        reflection(file, namespace));
  }

  /** A namespace that another has loaded can be named in full without being required. */
  private static List<Import> imports(SyntaxTree file, Namespace namespace) {
    Set<Import> imports = new LinkedHashSet<>(namespace.imports());
    for (String word : new TreeSet<>(file.words().keySet())) {
      String module = Words.qualifier(word);
      if (!module.isEmpty()
          && Words.isName(word)
          && !namespace.aliases().containsKey(module)
          && !namespace.isMember(word)) {
        imports.add(
            Import.of(Libraries.module(module, namespace.platform()))
                .then(new Import.Prefix(module + "/")));
      }
    }
    return List.copyOf(imports);
  }

  private Outline.Reflection reflection(SyntaxTree file, Namespace namespace) {
    Set<Outline.Access> accesses = new HashSet<>();
    Set<String> heads = new HashSet<>();
    for (Node form : file.data()) {
      Set<String> changed = Vars.rebound(form);
      changed.addAll(Vars.handedOut(form));
      Set<String> taken = new HashSet<>(changed);
      form.forEach(node -> heads.add(Words.unqualified(node.head())));
      form.all(Vars::isVar).forEach(it -> taken.add(it.child(it.size() - 1).text()));
      for (String word : taken) {
        String full = namespace.qualified(word);
        if (!Words.qualifier(word).isEmpty()) {
          accesses.add(
              new Outline.Access(
                  Words.qualifier(full), Words.unqualified(full), changed.contains(word)));
        }
      }
    }
    if (Namespace.forms(file).size() < file.data().size()) {
      Set<String> all =
          file.words().keySet().stream().map(Words::unqualified).collect(Collectors.toSet());
      return new Outline.Reflection("in-ns", all, true, accesses, Map.of());
    }
    String evaluator =
        CLOJURE.list("evaluators").stream().filter(heads::contains).findFirst().orElse(null);
    boolean assigns =
        evaluator != null && CLOJURE.list("assigners-by-name").stream().anyMatch(heads::contains);
    return new Outline.Reflection(
        evaluator, evaluator == null ? Set.of() : data(file), assigns, accesses, Map.of());
  }

  @Override
  public List<Node> members(SyntaxTree file) {
    return Words.members(Namespace.forms(file));
  }

  @Override
  public boolean onlyDeclares(Node form) {
    return CLOJURE.has("declarations", form.head());
  }

  @Override
  public Set<String> data(SyntaxTree file) {
    Set<String> data = new HashSet<>();
    for (Node form : file.data()) {
      for (Node quotation : form.all(it -> Words.isQuotation(it) || it.isPrefix("`"))) {
        Words.names(quotation).forEach(name -> data.add(Words.unqualified(name.text())));
      }
    }
    return data;
  }

  @Override
  public @Nullable List<Listing> listings(Node form) {
    if (form.head().equals("declare")) {
      return form.from(1).stream().allMatch(Words::isName)
          ? form.from(1).stream().map(it -> new Listing(it, null)).toList()
          : null;
    }
    if (!form.head().equals("ns")
        || form.any(
            it -> it.isAtom(":rename") || it.isAtom(":gen-class") || it.isAtom(":exclude"))) {
      return null;
    }
    return Libspec.in(form).stream()
        .flatMap(spec -> spec.referred().stream().map(name -> new Listing(name, spec.module())))
        .toList();
  }

  @Override
  public Declarations declare(List<Stretch> stretches) {
    return Vars.of(stretches);
  }

  @Override
  public @Nullable Map<String, Meaning> library(String module) {
    return Libraries.exports(module);
  }

  @Override
  public @Nullable Meaning wellKnown(String module, String name) {
    return WellKnown.meaning(module, name);
  }

  @Override
  public @Nullable String wellKnownRow(String module, String macro) {
    String row = WellKnown.row(module, macro);
    return row.isEmpty() ? null : row;
  }

  /** A macro cannot stand on its own, so there such a name is a var; unless it hides a local. */
  @Override
  public Meaning undefined(String name) {
    boolean local =
        name.startsWith("__")
            || name.startsWith("&")
            || name.indexOf('.', name.indexOf('/') + 1) >= 0;
    return new Meaning.Unknown(
        Symbol.topLevel(name), "is not defined in sight, and may be a macro", !local);
  }

  @Override
  public Meaning unseen(String module, String name) {
    return new Meaning.Unknown(
        new Symbol(module, Symbol.Namespace.VALUE, name),
        "comes from " + module + ", which cannot be found",
        true);
  }

  @Override
  public boolean isKnownAt(SyntaxTree file, int offset, String word) {
    if (!Words.isName(word) && !word.startsWith("::")) {
      return true;
    }
    String stem = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
    Namespace namespace = Namespace.of(file);
    String owner = Words.qualifier(stem.replaceFirst("^::", ""));
    Set<String> wanted =
        new HashSet<>(
            List.of(
                stem,
                owner.equals(namespace.name()) ? Words.unqualified(stem) : owner,
                stem.substring(stem.lastIndexOf('.') + 1)));
    String written = owner.isEmpty() ? stem.replaceFirst("^(map)?->|.*\\.", "") : "";
    for (PlacedForm placed : file.forms()) {
      Node datum = placed.form().datum();
      if (datum != null
          && placed.form().text().contains(written)
          && introduced(datum, file).anyMatch(wanted::contains)) {
        return placed.end() <= offset;
      }
    }
    return true;
  }

  /** The vars, classes and aliases that a top-level form may bring into its file. */
  private static Stream<String> introduced(Node form, SyntaxTree file) {
    List<String> names = new ArrayList<>();
    for (Node member : Words.members(List.of(form))) {
      names.addAll(defined(member, file));
      member
          .all(it -> Vars.sharesValue(it, file))
          .forEach(it -> names.addAll(Vars.definedBy(it, file)));
      names.addAll(Namespace.classesOf(member, null).keySet());
      for (Libspec spec : Libspec.in(member)) {
        names.add(spec.module());
        Words.names(spec.node()).forEach(it -> names.add(it.text()));
      }
    }
    return names.stream();
  }

  /** The vars that a form makes, or by the look of it may make. */
  private static List<String> defined(Node member, SyntaxTree file) {
    return member.size() > 1
            && Words.unqualified(member.head()).startsWith("def")
            && Vars.definer(member, file).isEmpty()
        ? List.of(Words.bare(member.child(1)).text())
        : Vars.definedBy(member, file);
  }

  /** Code under one source root reaches that root, and from the tests' the main ones. */
  @Override
  public boolean mayDependOn(Source user, Source used) {
    FileSetting facts = FileSetting.in(user.tree());
    FileSetting.Platform platform = FileSetting.in(used.tree()).platform();
    if (user.path().equals(used.path())) {
      return true;
    }
    Path own = root(user);
    Path other = root(used);
    boolean runs =
        platform == FileSetting.Platform.BOTH
            || platform == facts.platform()
            || (platform == FileSetting.Platform.JVM
                && facts.platform() == FileSetting.Platform.BABASHKA);
    if (!runs || other == null || Libraries.isStandard(Namespace.of(used.tree()).name())) {
      return false;
    }
    if (own == null) {
      return other.equals(user.path().resolveSibling(""));
    }
    return facts.build().reaches(own, other);
  }

  @Override
  public Optional<Set<Path>> newlyLoaded(
      Source user, Source used, Function<String, List<Source>> modules) {
    return Needs.newlyLoaded(user, used, modules);
  }

  @Override
  public boolean wouldNeedMore(SyntaxTree file, String word) {
    return Needs.wouldGrow(file, word);
  }

  /** In JavaScript, a namespace's vars and the namespaces below it are properties of one object. */
  @Override
  public Optional<String> clash(String name, Source file, List<Source> project) {
    String compiled = Compilers.munged(name);
    Stream<String> vars =
        members(file.tree()).stream()
            .flatMap(it -> defined(it, file.tree()).stream())
            .filter(it -> !it.equals(name) && Compilers.munged(it).equals(compiled))
            .map(it -> "'" + it + "'");
    String below = Compilers.munged(Namespace.of(file.tree()).name() + "." + name + ".");
    Stream<String> namespaces =
        project.stream()
            .filter(
                it ->
                    FileSetting.in(file.tree()).runsInJavaScript()
                        && FileSetting.in(it.tree()).runsInJavaScript())
            .map(it -> Namespace.of(it.tree()).name())
            .filter(it -> Compilers.munged(it + ".").startsWith(below))
            .map(it -> "the namespace " + it);
    return Stream.concat(vars, namespaces).findFirst();
  }

  /** The folder from which a file can be required; null if its name is not its namespace's. */
  static @Nullable Path root(Source file) {
    String name = Namespace.of(file.tree()).name();
    String path = file.path().toString().replace('\\', '/').replaceFirst("\\.\\w+$", "");
    String tail = name == null ? null : name.replace('.', '/').replace('-', '_');
    return tail == null || !("/" + path).endsWith("/" + tail)
        ? null
        : file.path().getFileSystem().getPath(path.substring(0, path.length() - tail.length()));
  }

  @Override
  public boolean loadsQuietly(Node form, Item lowered) {
    boolean declares = CLOJURE.has("quiet-forms", form.head());
    return declares
        || lowered.expr().term().effect() == Effect.VALUE
        || form.flat().startsWith("(set! *");
  }

  @Override
  public ModuleEditor editor() {
    return RequireEditor.INSTANCE;
  }

  @Override
  public List<Path> installedAt(String module, Path user) {
    return Dependencies.filesOf(module, Builds.around(user));
  }
}
