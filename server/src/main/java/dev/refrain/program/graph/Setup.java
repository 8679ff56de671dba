package dev.refrain.program.graph;

import dev.refrain.dialect.Source;
import dev.refrain.project.FormKind;
import dev.refrain.project.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a project says about how its code is to be read.
 *
 * @param likes for a macro, the known form whose shape it has
 * @param translators the calls whose literal arguments must stay written inside them
 * @param library the file for shared definitions, which need not exist; it loads before the others
 * @param dependencies the files of libraries that the project uses, which are only read
 * @param encodings the name of the encoding of each file that is not in Unicode
 * @param vendored the sources that are other people's code, which are never edited
 */
public record Setup(
    Map<String, FormKind> forms,
    Map<String, String> likes,
    List<String> translators,
    @Nullable Path library,
    List<Source> dependencies,
    Map<Path, String> encodings,
    Set<Path> vendored) {
  public static final Setup DEFAULT = of(Map.of());

  public static Setup of(Map<String, FormKind> forms) {
    return new Setup(forms, Map.of(), Settings.TRANSLATORS, null, List.of(), Map.of(), Set.of());
  }

  public Setup withLibrary(@Nullable Path file) {
    return new Setup(forms, likes, translators, file, dependencies, encodings, vendored);
  }
}
