package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Source;
import dev.refrain.project.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that an {@link Analysis} depends on. Trees and rule files are compared by identity, so it is
 * cheap to tell that nothing has changed.
 *
 * @param outOfScope the sources that are neither learned from nor edited by learning
 * @param library one of the sources, or a file that may be created
 * @param hinted whether suggestions are made unasked
 */
record Inputs(
    Dialect language,
    List<Source> sources,
    Set<Path> outOfScope,
    @Nullable Path library,
    Settings settings,
    RuleFiles rules,
    boolean hinted) {}
