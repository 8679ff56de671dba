package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.program.graph.Setup;
import dev.refrain.project.Settings;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that an {@link Analysis} depends on. Trees and rule files are compared by identity, so it is
 * cheap to tell that nothing has changed.
 *
 * @param outOfScope the sources that are neither learned from nor edited by learning
 * @param encodings those of the sources that are not in Unicode
 * @param vendored those that are other people's code
 * @param used the sources of the libraries that the project uses
 * @param library one of the sources, or a file that may be created
 * @param hinted whether suggestions are made unasked
 */
record Inputs(
    Dialect language,
    List<Source> sources,
    Map<Path, Reach> outOfScope,
    Map<Path, String> encodings,
    Set<Path> vendored,
    List<Source> used,
    @Nullable Path library,
    Settings settings,
    RuleFiles rules,
    boolean hinted) {
  Reach reach(Path source) {
    return outOfScope.getOrDefault(source, Reach.EDITS);
  }

  Setup setup() {
    return new Setup(
        settings.forms(),
        settings.likes(),
        settings.translators(),
        library,
        used,
        encodings,
        vendored);
  }

  Options options(Program scope) {
    OptionalInt own = language.maxArity();
    return new Options(
        library != null && reach(library) == Reach.EDITS ? library : null,
        settings.maxArity().orElse(own.orElse(Approach.of(language).maxArity())),
        settings.maxArity().orElse(own.orElse(Options.DEFAULT_DIFFERENCES)),
        rules.rules(scope),
        rules.takesOwnEquations(),
        elsewhere(),
        settings.tasteOff().keySet());
  }

  /** Without modules, the names in the libraries are taken too. */
  private List<Source> elsewhere() {
    Stream<Source> own = sources.stream().filter(source -> reach(source.path()) == Reach.NAMES);
    return Stream.concat(own, language.modules().isFlat() ? used.stream() : Stream.empty())
        .toList();
  }
}
