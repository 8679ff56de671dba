package dev.refrain.dialect.clojure;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Source;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Libspec;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes out of an {@code ns} form what has lost its last use in an edit. Requiring a namespace may
 * have effects, so a libspec goes only if another loads that namespace anyway, and soon enough.
 */
final class UnusedNames {
  private final Set<String> before;
  private final Set<String> after;
  private final List<Source> project;

  private UnusedNames(SyntaxTree before, SyntaxTree after, List<Source> project) {
    this.before = texts(before);
    this.after = texts(after);
    this.project = project;
  }

  static List<TextEdit> dropped(SyntaxTree before, SyntaxTree after, List<Source> project) {
    UnusedNames unused = new UnusedNames(before, after, project);
    List<TextEdit> edits = List.of();
    SyntaxTree file = after;
    for (Optional<TextEdit> next = unused.next(file); next.isPresent(); next = unused.next(file)) {
      edits = TextEdit.compose(edits, file.text(), List.of(next.get()));
      file = file.reparse(TextEdit.apply(file.text(), List.of(next.get())));
    }
    return edits;
  }

  /** The words and the prefixes, such as {@code #::alias}, below the {@code ns} form. */
  private static Set<String> texts(SyntaxTree file) {
    Set<String> texts = new HashSet<>();
    file.data().stream().skip(1).forEach(form -> form.forEach(it -> texts.add(it.text())));
    return texts;
  }

  private Optional<TextEdit> next(SyntaxTree file) {
    PlacedForm header = RequireEditor.header(file);
    Node form = header == null ? null : header.form().datum();
    if (header == null || form == null) {
      return Optional.empty();
    }
    List<Libspec> specs = Libspec.in(form);
    Stream<Items> required =
        specs.stream()
            .flatMap(
                spec ->
                    form.children().stream()
                        .filter(it -> Libspec.kind(it).equals("require"))
                        .filter(it -> it.children().contains(spec.node()))
                        .flatMap(clause -> unused(clause, spec, specs)));
    Stream<Items> imported =
        form.children().stream()
            .filter(it -> Libspec.kind(it).equals("import"))
            .flatMap(clause -> unusedClasses(form, clause));
    return Stream.concat(required, imported)
        .flatMap(it -> it.removal(file.text(), header).stream())
        .findFirst();
  }

  private Stream<Items> unused(Node clause, Libspec spec, List<Libspec> all) {
    Node referred = spec.option(":refer");
    List<String> names = names(spec);
    if (names.isEmpty()
        || spec.options().size()
            != 2 * Stream.of(":as", ":refer").filter(it -> spec.option(it) != null).count()
        || (referred != null
            && !(Words.isVector(referred)
                && referred.children().stream().allMatch(Words::isName)))) {
      return Stream.of();
    }
    if (!isUsed(spec)) {
      return names.stream().anyMatch(this::isLost) && clause.size() > 2 && isLoadedAnyway(spec, all)
          ? Stream.of(Items.of(clause, spec.node()))
          : Stream.of();
    }
    return spec.referred().stream()
        .filter(name -> isLost(name.text()))
        .map(
            name -> {
              Node list = requireNonNull(referred);
              int at = spec.node().children().indexOf(list);
              return list.size() > 1 ? Items.of(list, name) : new Items(spec.node(), at - 1, at);
            });
  }

  /** Importing a class runs none of its code. */
  private Stream<Items> unusedClasses(Node header, Node clause) {
    List<Items> found = new ArrayList<>();
    for (Node spec : clause.from(1)) {
      Items whole = clause.size() > 2 ? Items.of(clause, spec) : Items.of(header, clause);
      if (spec.isAtom() && isLost(spec.text().substring(spec.text().lastIndexOf('.') + 1))) {
        found.add(whole);
      } else if (spec.size() > 1 && spec.children().stream().allMatch(Words::isName)) {
        spec.from(1).stream()
            .filter(it -> isLost(it.text()))
            .forEach(it -> found.add(spec.size() > 2 ? Items.of(spec, it) : whole));
      }
    }
    return found.stream();
  }

  private static List<String> names(Libspec spec) {
    return Stream.concat(Stream.ofNullable(spec.alias()), spec.referred().stream().map(Node::text))
        .toList();
  }

  private boolean isUsed(Libspec spec) {
    return spells(after, spec.module()) || names(spec).stream().anyMatch(it -> spells(after, it));
  }

  private boolean isLost(String name) {
    return spells(before, name) && !spells(after, name);
  }

  /** A string counts too, since it may be read as code. */
  private static boolean spells(Set<String> texts, String name) {
    Pattern use = Pattern.compile("(^[#:]*|[^\\w.:/-]:*)" + Pattern.quote(name) + "([/.\"{]|$)");
    return texts.stream().anyMatch(it -> it.contains(name) && use.matcher(it).find());
  }

  private boolean isLoadedAnyway(Libspec spec, List<Libspec> all) {
    // Code may name a namespace in full without requiring it, and count on its having loaded.
    boolean mayWait =
        Libraries.isStandard(spec.module())
            && project.stream()
                .noneMatch(
                    file ->
                        file.words().keySet().stream()
                            .anyMatch(it -> it.startsWith(spec.module() + "/")));
    int own = all.indexOf(spec);
    for (int i = 0; i < all.size(); i++) {
      Libspec other = all.get(i);
      if (other.loadsValues() && isUsed(other) && requires(other.module(), spec.module())) {
        return true;
      }
      if (i > own && !mayWait && !Libraries.isStandard(other.module())) {
        return false;
      }
    }
    return false;
  }

  private boolean requires(String user, String module) {
    List<SyntaxTree> files =
        project.stream()
            .map(Source::tree)
            .filter(it -> user.equals(Namespace.of(it).name()))
            .toList();
    return !files.isEmpty()
        && files.stream().allMatch(it -> RequireEditor.required(it, module) != null);
  }

  /** Some neighbours in a list, from the first to the last. */
  private record Items(Node list, int first, int last) {
    static Items of(Node list, Node item) {
      return new Items(list, list.children().indexOf(item), list.children().indexOf(item));
    }

    /** Empty if a comment or a linter's mark may be about them. */
    Optional<TextEdit> removal(String text, PlacedForm header) {
      int start = header.span(list.child(first)).start();
      int end = header.span(list.child(last)).end();
      int previous =
          first == 0 ? header.span(list).start() + 1 : header.span(list.child(first - 1)).end();
      int next =
          last + 1 < list.size()
              ? header.span(list.child(last + 1)).start()
              : header.span(list).end() - 1;
      boolean leads =
          last + 1 < list.size() && (first == 0 || Words.isKeyword(list.child(first - 1)));
      return text.substring(previous, next).matches("(?s).*(;|#_).*")
          ? Optional.empty()
          : Optional.of(new TextEdit(leads ? new Span(start, next) : new Span(previous, end), ""));
    }
  }
}
