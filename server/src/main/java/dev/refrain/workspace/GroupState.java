package dev.refrain.workspace;

import dev.refrain.language.Diagnostics;
import dev.refrain.language.Language;
import dev.refrain.language.Languages;
import dev.refrain.language.Namespace;
import dev.refrain.language.Program;
import dev.refrain.language.Source;
import dev.refrain.project.Project;
import dev.refrain.project.Settings;
import dev.refrain.refactor.Options;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One version of a group's files, with an analysis for each namespace among them. Immutable. */
final class GroupState {
  private final Group group;
  private final Map<Path, Document> documents = new LinkedHashMap<>();
  private final RuleFiles rules;
  private final List<Analysis> analyses = new ArrayList<>();
  private final Map<Path, Analysis> analysisOfFile = new HashMap<>();

  /** Takes from the previous version whatever the differences between the two leave valid. */
  GroupState(Group group, Function<Path, @Nullable Document> read, @Nullable GroupState previous) {
    this.group = group;
    Map<Language, List<Source>> sources = new HashMap<>();
    List<Document> ruleFiles = new ArrayList<>();
    for (Path path : group.files()) {
      Document document = read.apply(path);
      if (document == null) {
        continue;
      }
      documents.put(path, document);
      Language language = Languages.of(path);
      if (document.refusal() == null && language != null) {
        sources
            .computeIfAbsent(language, absent -> new ArrayList<>())
            .add(parse(document, language, previous));
      } else if (document.refusal() == null && Project.isRules(path)) {
        ruleFiles.add(document);
      }
    }
    boolean sameRules = previous != null && previous.rules.sayTheSameAs(ruleFiles);
    rules = previous != null && sameRules ? previous.rules : new RuleFiles(ruleFiles);
    for (Language language : Languages.ALL) {
      List<Source> files = sources.get(language);
      Path library = group.library();
      Path own = library != null && language.equals(Languages.of(library)) ? library : null;
      for (Namespace namespace :
          files == null ? List.<Namespace>of() : language.namespaces(files, own)) {
        Analysis analysis = analyse(language, namespace, previous);
        analyses.add(analysis);
        namespace.sources().forEach(source -> analysisOfFile.put(source.path(), analysis));
      }
    }
  }

  Group group() {
    return group;
  }

  Map<Path, Document> documents() {
    return documents;
  }

  List<Analysis> analyses() {
    return analyses;
  }

  @Nullable Analysis analysis(Path path) {
    return analysisOfFile.get(path);
  }

  List<Problem> problems(Document document) {
    String refusal = document.refusal();
    Analysis analysis = analysis(document.path());
    if (refusal != null) {
      return List.of(new Problem(Span.at(0), refusal));
    }
    if (analysis != null) {
      return Diagnostics.of(analysis.program(), document.path());
    }
    if (!Project.isRules(document.path())) {
      return Settings.parse(document.text()).problems();
    }
    return RuleFiles.problems(
        document,
        analyses.isEmpty()
            ? Program.of(Languages.ALL.get(0), group.settings().forms(), List.of())
            : analyses.get(0).program());
  }

  private static Source parse(Document document, Language language, @Nullable GroupState previous) {
    Analysis before = previous == null ? null : previous.analysis(document.path());
    Source old = before == null ? null : before.program().source(document.path());
    SyntaxTree tree =
        old == null
            ? SyntaxTree.parse(document.text(), language.lexicon())
            : old.text().equals(document.text()) ? old.tree() : old.tree().reparse(document.text());
    return new Source(document.path(), tree);
  }

  private Analysis analyse(Language language, Namespace namespace, @Nullable GroupState previous) {
    List<Source> sources = namespace.sources();
    Settings settings = group.settings();
    Analysis old = previous == null ? null : previous.predecessorOf(sources, settings);
    Path library = library(namespace);
    if (old != null
        && previous != null
        && previous.rules.equals(rules)
        && previous.group.settings().equals(settings)
        && Objects.equals(old.options().library(), library)
        && old.program().sources().size() == sources.size()
        && sources.stream().allMatch(source -> previous.hasAlike(source, old, this))) {
      return old;
    }
    Program program =
        old == null ? Program.of(language, settings.forms(), sources) : old.program().with(sources);
    Program scope =
        sources.stream().allMatch(this::isInScope)
            ? program
            : program.with(sources.stream().map(source -> scoped(source, old)).toList());
    Options options = new Options(library, settings.maxArity(), rules.rules(program));
    OptionalInt minSavings =
        group.key().leftOut() ? OptionalInt.empty() : OptionalInt.of(settings.minSavings());
    return new Analysis(program, scope, options, minSavings, old);
  }

  /** The analysis of this version from which that of a later namespace can be derived. */
  private @Nullable Analysis predecessorOf(List<Source> sources, Settings settings) {
    if (!settings.forms().equals(group.settings().forms())) {
      return null;
    }
    return sources.stream()
        .map(source -> analysis(source.path()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private boolean hasAlike(Source source, Analysis analysis, GroupState later) {
    return source.equals(analysis.program().source(source.path()))
        && isInScope(source) == later.isInScope(source);
  }

  /** The library, unless it exists outside this namespace: writing it then would lose its text. */
  private @Nullable Path library(Namespace namespace) {
    Path library = namespace.library();
    boolean usable =
        library != null
            && (!documents.containsKey(library)
                || namespace.sources().stream().anyMatch(source -> source.path().equals(library)));
    return usable ? library : null;
  }

  private boolean isInScope(Source source) {
    return group.settings().scope() == Settings.Scope.WORKSPACE
        || source.path().equals(group.library())
        || Objects.requireNonNull(documents.get(source.path())).isOpen();
  }

  /** A file out of scope is not learned from, but its names are still taken. */
  private Source scoped(Source source, @Nullable Analysis old) {
    if (isInScope(source)) {
      return source;
    }
    boolean unchanged = old != null && source.equals(old.program().source(source.path()));
    Source known = old != null && unchanged ? old.scope().source(source.path()) : null;
    return known != null && !known.equals(source)
        ? known
        : new Source(source.path(), source.tree().readOnly());
  }
}
