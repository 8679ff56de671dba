package dev.refrain.workspace;

import dev.refrain.program.Dialects;
import dev.refrain.project.Settings;
import dev.refrain.text.Problem;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole workspace at one moment. Immutable, so any thread may work on it. */
public final class Snapshot {
  private final List<GroupState> groups;
  private final Set<Analysis> analyses = new LinkedHashSet<>();

  Snapshot(List<GroupState> groups) {
    this.groups = List.copyOf(groups);
    groups.forEach(group -> analyses.addAll(group.analyses()));
  }

  /** Every program, equations file and settings file. */
  public List<Document> documents() {
    return groups.stream().flatMap(group -> group.documents().values().stream()).toList();
  }

  public @Nullable Document document(Path path) {
    GroupState group = groupOf(path);
    return group == null ? null : group.documents().get(path);
  }

  public List<Analysis> analyses() {
    return List.copyOf(analyses);
  }

  /** The analyses of the project that has this file, or of the programs below this folder. */
  public List<Analysis> analysesAround(Path path) {
    GroupState group = groupOf(path);
    if (group != null) {
      return List.copyOf(group.analyses());
    }
    return analyses.stream()
        .filter(
            it -> it.program().sources().stream().anyMatch(file -> file.path().startsWith(path)))
        .toList();
  }

  /** The analysis of the program that a file is part of. */
  public @Nullable Analysis analysis(Path path) {
    GroupState group = groupOf(path);
    return group == null ? null : group.analysis(path);
  }

  /** The files of equations in an analysis's project. */
  public List<Document> ruleFiles(Analysis analysis) {
    return groups.stream()
        .filter(group -> group.analyses().contains(analysis))
        .flatMap(group -> group.group().rules().stream().map(group.documents()::get))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Where the settings of an analysis's project are, or would be; null if it has no project. */
  public @Nullable Path settingsFile(Analysis analysis) {
    return groups.stream()
        .filter(group -> group.analyses().contains(analysis))
        .flatMap(group -> Stream.ofNullable(group.group().key().root()))
        .map(root -> root.resolve(Settings.FILE_NAME))
        .findFirst()
        .orElse(null);
  }

  /** Whether an analysis, perhaps of an earlier snapshot, holds for this one. */
  public boolean has(Analysis analysis) {
    return analyses.contains(analysis);
  }

  /** The errors in a file of any kind. */
  public List<Problem> problems(Document document) {
    GroupState group = groupOf(document.path());
    return group == null ? List.of() : group.problems(document);
  }

  /** What is left out of the projects, and why, each a sentence. */
  public List<String> notices() {
    return groups.stream().flatMap(group -> group.notices().stream()).distinct().toList();
  }

  /** The endings of the source files of every project. */
  public Set<String> endings() {
    Set<String> endings = new TreeSet<>(Dialects.DEFAULT_SETTINGS.languages().endings());
    groups.forEach(group -> endings.addAll(group.group().settings().languages().endings()));
    return endings;
  }

  /** The kinds of source file of every project, and of the open files outside them. */
  public Set<FileKind> fileKinds() {
    Set<FileKind> kinds = new LinkedHashSet<>();
    groups.forEach(group -> kinds.addAll(group.group().fileKinds()));
    return kinds;
  }

  /** Whether a file is of a kind that some project reads. */
  public boolean reads(Path file) {
    return groups.stream().anyMatch(group -> group.group().settings().reads(file));
  }

  List<GroupState> groups() {
    return groups;
  }

  private @Nullable GroupState groupOf(Path path) {
    for (GroupState group : groups) {
      if (group.documents().containsKey(path)) {
        return group;
      }
    }
    return null;
  }
}
