package dev.refrain.workspace;

import dev.refrain.copies.Taste;
import dev.refrain.dialect.Dialect;
import dev.refrain.program.Dialects;
import dev.refrain.project.Settings;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a project's {@code refrain.json} says, and the languages that it has by that.
 *
 * @param declaring the {@code .dialect} files that it names
 */
record Configuration(Settings settings, Dialects dialects, Map<Path, Span> declaring) {
  static final Configuration DEFAULT =
      new Configuration(Dialects.DEFAULT_SETTINGS, Dialects.BUILT_IN, Map.of());

  /**
   * Reads the settings in a folder. The languages stay the same objects for as long as their files
   * stay the same, and so does all that has been worked out in them.
   *
   * @param read gives a file, or null if it is not there
   */
  static Configuration of(
      Path root, String text, Function<Path, @Nullable Document> read, Configuration previous) {
    Settings plain = Dialects.BUILT_IN.settings(text);
    Map<Path, Span> declaring = new LinkedHashMap<>();
    plain
        .dialects()
        .forEach((name, place) -> declaring.putIfAbsent(root.resolve(name).normalize(), place));
    List<Path> files = List.copyOf(declaring.keySet());
    boolean same =
        files.equals(List.copyOf(previous.declaring.keySet()))
            && previous.dialects.texts().entrySet().stream()
                .allMatch(
                    it ->
                        Objects.equals(it.getValue().orElse(null), text(read.apply(it.getKey()))));
    Dialects dialects =
        same ? previous.dialects : Dialects.declaredIn(files, path -> text(read.apply(path)));
    return new Configuration(
        files.isEmpty() ? plain : dialects.settings(text), dialects, declaring);
  }

  static @Nullable String text(@Nullable Document document) {
    return document == null || document.refusal() != null ? null : document.text();
  }

  Configuration withMaxArity(int most) {
    return new Configuration(settings.withMaxArity(most), dialects, declaring);
  }

  /** The language of a file; null too if the project has turned that language off. */
  @Nullable Dialect dialect(Path file) {
    return dialects.of(file, settings);
  }

  /** The files that declare its languages, and those that they extend. */
  Set<Path> dialectFiles() {
    return dialects.texts().keySet();
  }

  /** The errors in {@code refrain.json}, but for those that may follow from a missing file. */
  List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    declaring.forEach(
        (file, place) -> {
          if (dialects.texts().getOrDefault(file, Optional.empty()).isEmpty()) {
            problems.add(new Problem(place, "there is no such file, or it cannot be read"));
          }
        });
    problems.addAll(problems.isEmpty() ? settings.problems() : List.of());
    settings
        .tasteOff()
        .forEach(
            (id, place) ->
                Taste.faultOf(id).ifPresent(fault -> problems.add(new Problem(place, fault))));
    return problems;
  }

  /** A sentence for each {@code .dialect} file that has an error. */
  List<String> notices() {
    return dialects.faults().stream()
        .map(
            fault ->
                fault.file().getFileName()
                    + " has an error, so its language is switched off until that is mended.")
        .distinct()
        .toList();
  }
}
