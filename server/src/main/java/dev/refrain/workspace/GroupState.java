package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.file.BadDialect;
import dev.refrain.memo.Transcript;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.project.DiskLook;
import dev.refrain.project.Project;
import dev.refrain.project.Vendored;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One version of a group's files, with an analysis for each dialect among them. Immutable. */
final class GroupState {
  /** It reads licences, which is not to be done on each key. */
  private static final Function<Map.Entry<Set<Path>, Project>, Set<Path>> VENDORED =
      DiskLook.once(files -> Vendored.among(files.getKey(), files.getValue()));

  private final Group group;
  private final Map<Path, Document> documents;
  private final Map<Path, Document> used;
  private final RuleFiles rules;
  private final Map<Dialect, Analysis> analyses = new LinkedHashMap<>();

  /** Takes from the previous version whatever the differences between the two leave valid. */
  GroupState(Group group, Function<Path, @Nullable Document> read, @Nullable GroupState previous) {
    this.group = group;
    documents = existing(group.files(), read);
    used = existing(group.used(), read);
    List<Document> ruleFiles =
        group.rules().stream()
            .map(documents::get)
            .filter(it -> it != null && it.refusal() == null)
            .toList();
    rules =
        previous != null && previous.rules.sayTheSameAs(ruleFiles)
            ? previous.rules
            : new RuleFiles(ruleFiles, group.takesOwnEquations());
    for (Dialect dialect : group.configuration().dialects().all()) {
      Analysis old = previous == null ? null : previous.analyses.get(dialect);
      Transcript<DiskLook> disk = new Transcript<>(DiskLook.current());
      disk.record(() -> analyse(dialect, disk, old)).ifPresent(it -> analyses.put(dialect, it));
    }
  }

  Group group() {
    return group;
  }

  /** The group's own files. */
  Map<Path, Document> documents() {
    return documents;
  }

  /** Whether every file, a library's too, is still as it was read. */
  boolean isCurrent(Function<Path, @Nullable Document> read) {
    return documents.equals(existing(group.files(), read))
        && used.equals(existing(group.used(), read))
        && analyses.values().stream().allMatch(Analysis::isCurrent);
  }

  List<Analysis> analyses() {
    return List.copyOf(analyses.values());
  }

  @Nullable Analysis analysis(Path path) {
    Group.Member member = group.sources().get(path);
    Analysis analysis = member == null ? null : analyses.get(member.dialect());
    return analysis == null || analysis.program().source(path) == null ? null : analysis;
  }

  List<Problem> problems(Document document) {
    String refusal = document.refusal();
    Analysis analysis = analysis(document.path());
    if (refusal != null) {
      return List.of(new Problem(Span.at(0), refusal));
    }
    if (analysis != null) {
      return analysis.program().dialect().complementsOtherTools()
          ? List.of()
          : Diagnostics.of(analysis.program(), document.path());
    }
    Path path = document.path();
    if (Project.isDialect(path)) {
      return declared(path).faults().stream()
          .filter(it -> it.file().equals(path))
          .map(BadDialect.Fault::problem)
          .toList();
    }
    if (!group.rules().contains(path)) {
      return group.sources().containsKey(path) ? List.of() : group.configuration().problems();
    }
    return RuleFiles.problems(
        document,
        analyses.values().stream()
            .map(Analysis::program)
            .min(Comparator.comparing(program -> !program.dialect().takesEquations()))
            .orElseGet(() -> Program.of(Dialects.RFN, group.settings().forms(), List.of())));
  }

  /** The languages among which a {@code .dialect} file is read: the project's, or its own alone. */
  private Dialects declared(Path file) {
    return group.drafts().contains(file)
        ? Dialects.declaredIn(
            List.of(file),
            path ->
                Configuration.text(
                    documents.containsKey(path) ? documents.get(path) : Disk.load(path)))
        : group.configuration().dialects();
  }

  /** What is left out, and why, each a sentence. */
  List<String> notices() {
    List<String> notices = new ArrayList<>(group.notices());
    for (Document document : used.values()) {
      if (document.refusal() != null) {
        notices.add(document.path() + " is left out: " + document.refusal() + ".");
      }
    }

    group
        .sources()
        .forEach(
            (path, member) -> {
              Document document = documents.get(path);
              if (document != null
                  && analysis(path) == null
                  && !member.dialect().claims(document.text())) {
                notices.add(
                    path
                        + " is left out: it has the ending of "
                        + member.dialect().id()
                        + ", but is in another language.");
              }
            });
    return notices;
  }

  private Optional<Analysis> analyse(
      Dialect dialect, Transcript<DiskLook> disk, @Nullable Analysis previous) {
    Map<Path, Reach> outOfScope = new HashMap<>();
    Set<Path> paths = new HashSet<>();
    group
        .sources()
        .forEach(
            (path, member) -> {
              if (member.dialect().equals(dialect)) {
                paths.add(path);
                outOfScope.put(path, member.reach());
              }
            });
    outOfScope.values().removeIf(Reach.EDITS::equals);
    List<Source> sources =
        parse(
            dialect,
            documents,
            paths::contains,
            previous == null ? List.of() : previous.program().sources());
    if (sources.isEmpty()) {
      return Optional.empty();
    }
    Predicate<Path> inDialect = path -> dialect.equals(group.configuration().dialect(path));
    List<Source> libraries =
        parse(
            dialect,
            used,
            inDialect,
            previous == null ? List.of() : previous.program().setup().dependencies());
    // A library that exists but cannot be read would lose its text if it were written.
    Path library =
        Optional.ofNullable(group.library())
            .filter(inDialect)
            .filter(
                path -> Optional.ofNullable(documents.get(path)).map(Document::refusal).isEmpty())
            .filter(
                path -> !documents.containsKey(path) || dialect.claims(documents.get(path).text()))
            .orElse(null);
    Inputs inputs =
        new Inputs(
            dialect,
            sources,
            outOfScope,
            encodings(sources),
            vendored(paths),
            libraries,
            library,
            group.settings(),
            rules,
            !group.key().leftOut());
    return Optional.of(Analysis.of(inputs, disk, previous));
  }

  private Set<Path> vendored(Set<Path> sources) {
    Path root = group.key().root();
    return root == null || group.key().leftOut()
        ? Set.of()
        : VENDORED.apply(Map.entry(sources, new Project(root, group.settings())));
  }

  private Map<Path, String> encodings(List<Source> sources) {
    return sources.stream()
        .map(source -> Objects.requireNonNull(documents.get(source.path())))
        .filter(document -> !document.encoding().isUnicode())
        .collect(Collectors.toMap(Document::path, document -> document.encoding().name()));
  }

  private static List<Source> parse(
      Dialect dialect,
      Map<Path, Document> documents,
      Predicate<Path> wanted,
      List<Source> previous) {
    Map<Path, String> texts = new LinkedHashMap<>();
    for (Document document : documents.values()) {
      if (document.refusal() == null
          && wanted.test(document.path())
          && dialect.claims(document.text())) {
        texts.put(document.path(), document.text());
      }
    }
    Map<Path, Source> known = new HashMap<>();
    previous.forEach(source -> known.put(source.path(), source));
    return dialect.read(texts, known::get);
  }

  private static Map<Path, Document> existing(
      Collection<Path> paths, Function<Path, @Nullable Document> read) {
    Map<Path, Document> found = new LinkedHashMap<>();
    paths.stream().map(read).filter(Objects::nonNull).forEach(it -> found.put(it.path(), it));
    return found;
  }
}
