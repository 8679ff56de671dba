package dev.refrain.copies;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.program.graph.LoadOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Tells the files that are run by themselves, such as demos and scripts. */
final class EntryPoints {
  private static final Set<String> FOLDERS = Set.of("bin", "demos", "examples", "scripts");
  private static final Set<String> FUNCTIONS = Set.of("main", "-main");

  private EntryPoints() {}

  /** Whether copies stand in two programs, of which neither uses the other. */
  static boolean areApart(Program program, Family family) {
    List<Path> files = family.spots().stream().map(Spot::file).distinct().toList();
    List<Path> programs =
        files.size() < 2 ? List.of() : files.stream().filter(it -> isProgram(program, it)).toList();
    return programs.size() > 1
        && programs.stream()
            .noneMatch(one -> programs.stream().anyMatch(other -> uses(program, one, other)));
  }

  private static boolean isProgram(Program program, Path file) {
    Source source = program.source(file);
    Path folder = file.getParent();
    return (source != null && (source.text().startsWith("#!/") || source.text().startsWith("#! ")))
        || (folder != null && FOLDERS.contains(String.valueOf(folder.getFileName())))
        || program.globalsIn(file).stream().anyMatch(it -> FUNCTIONS.contains(it.name()));
  }

  private static boolean uses(Program program, Path one, Path other) {
    LoadOrder order = program.graph().loadOrder();
    return !one.equals(other)
        && (order.importedBy(one).stream().anyMatch(module -> module.root().equals(other))
            || order.requiredBy(one).contains(other)
            || order.roots(other).contains(one));
  }
}
