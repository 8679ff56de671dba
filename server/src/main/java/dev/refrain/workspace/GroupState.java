package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Source;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.project.Project;
import dev.refrain.project.Settings;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One version of a group's files, with an analysis for each dialect among them. Immutable. */
final class GroupState {
  private final Group group;
  private final Map<Path, Document> documents = new LinkedHashMap<>();
  private final RuleFiles rules;
  private final List<Analysis> analyses = new ArrayList<>();
  private final Map<Path, Analysis> analysisOfFile = new HashMap<>();

  /** Takes from the previous version whatever the differences between the two leave valid. */
  GroupState(Group group, Function<Path, @Nullable Document> read, @Nullable GroupState previous) {
    this.group = group;
    group.files().stream()
        .map(read)
        .filter(Objects::nonNull)
        .forEach(document -> documents.put(document.path(), document));
    List<Document> ruleFiles = readable(Project::isRules);
    rules =
        previous != null && previous.rules.sayTheSameAs(ruleFiles)
            ? previous.rules
            : new RuleFiles(ruleFiles);
    Map<Path, Analysis> before = previous == null ? Map.of() : previous.analysisOfFile;
    for (Dialect language : Dialects.ALL) {
      analyse(language, before);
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
            ? Program.of(Dialects.ALL.get(0), group.settings().forms(), List.of())
            : analyses.get(0).program());
  }

  private List<Document> readable(Predicate<Path> ofKind) {
    return documents.values().stream()
        .filter(document -> document.refusal() == null && ofKind.test(document.path()))
        .toList();
  }

  private void analyse(Dialect language, Map<Path, Analysis> before) {
    Predicate<Path> inLanguage = path -> language.equals(Dialects.of(path));
    Map<Path, String> texts = new LinkedHashMap<>();
    readable(inLanguage).forEach(document -> texts.put(document.path(), document.text()));
    if (texts.isEmpty()) {
      return;
    }
    Analysis previous =
        before.values().stream()
            .filter(it -> it.program().dialect().equals(language))
            .findAny()
            .orElse(null);
    List<Source> files =
        language.read(texts, path -> previous == null ? null : previous.program().source(path));
    // A library that exists but cannot be read would lose its text if it were written.
    Path library =
        Optional.ofNullable(group.library())
            .filter(inLanguage)
            .filter(path -> texts.containsKey(path) || !documents.containsKey(path))
            .orElse(null);
    Inputs inputs =
        new Inputs(
            language,
            files,
            texts.keySet().stream().filter(this::isOutOfScope).collect(Collectors.toSet()),
            library,
            group.settings(),
            rules,
            !group.key().leftOut());
    Analysis analysis = Analysis.of(inputs, previous);
    analyses.add(analysis);
    texts.keySet().forEach(path -> analysisOfFile.put(path, analysis));
  }

  private boolean isOutOfScope(Path path) {
    return group.settings().scope() == Settings.Scope.OPEN_FILES
        && !path.equals(group.library())
        && !isOpen(path);
  }

  private boolean isOpen(Path path) {
    return Objects.requireNonNull(documents.get(path)).isOpen();
  }
}
