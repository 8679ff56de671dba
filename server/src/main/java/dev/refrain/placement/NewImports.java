package dev.refrain.placement;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.program.graph.LoadOrder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Decides whether a module may come to import another. It must need no more from outside than it
 * did. Unless that is the project's library, the import takes no names, nothing may run earlier
 * than it did, and no set of such edits can make a cycle.
 */
final class NewImports {
  /** The modules in which people look for odds and ends. */
  private static final Pattern FOR_HELPERS =
      Pattern.compile(".*\\b(util|utils|utilities|helpers?|common|support|misc)\\W*");

  /** New imports all point one way. */
  private static final Comparator<LoadOrder.Module> LOWEST_FIRST =
      Comparator.comparing((LoadOrder.Module module) -> !isForHelpers(module))
          .thenComparing(LoadOrder.Module::name);

  private NewImports() {}

  static boolean isForHelpers(LoadOrder.Module module) {
    return isForHelpers(module.name());
  }

  static boolean isForHelpers(String name) {
    return FOR_HELPERS.matcher(name).matches();
  }

  static boolean mayImportLibrary(Program program, Path importer, LoadOrder.Module library) {
    return newlyLoaded(program, importer, library).isPresent();
  }

  static boolean mayImport(Program program, Path importer, LoadOrder.Module module) {
    LoadOrder order = program.graph().loadOrder();
    LoadOrder.Module own = order.moduleOf(importer);
    return own != null
        && program.dialect().modules().editor().importsQualified()
        && (order.mayLoad(own, module.root())
            || (LOWEST_FIRST.compare(module, own) < 0
                && order.importedBy(module.root()).stream()
                    .allMatch(it -> it.equals(module) || order.mayLoad(own, it.root()))))
        && newlyLoaded(program, importer, module)
            .filter(files -> files.stream().allMatch(file -> loadsQuietly(program, file)))
            .isPresent();
  }

  private static boolean loadsQuietly(Program program, Path file) {
    return program.entries(file).stream()
        .allMatch(it -> program.dialect().modules().loadsQuietly(it.datum(), it.item()));
  }

  private static Optional<Set<Path>> newlyLoaded(
      Program program, Path importer, LoadOrder.Module module) {
    Source user = program.source(importer);
    Source used = program.source(module.root());
    LoadOrder order = program.graph().loadOrder();
    return user == null || used == null
        ? Optional.empty()
        : program
            .dialect()
            .modules()
            .newlyLoaded(
                user,
                used,
                name ->
                    order.filesOf(name).stream()
                        .map(program::source)
                        .filter(Objects::nonNull)
                        .toList());
  }
}
