package dev.refrain.naming;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Tells which names a new global may have. */
public final class Vocabulary {
  private final Program program;
  private final Set<Path> callers;
  private final List<Source> elsewhere;

  /**
   * @param callers the files that will call the new functions
   * @param elsewhere files beyond the program whose names count as taken
   */
  public Vocabulary(Program program, Set<Path> callers, List<Source> elsewhere) {
    this.program = program;
    this.callers = callers;
    this.elsewhere = elsewhere;
  }

  /** Whether a name is written nowhere that a definition in a file could reach. */
  boolean isFree(Path file, String name) {
    return program.dialect().isName(name)
        && !program.lowering(file).isReserved(name)
        && callers.stream().noneMatch(caller -> program.lowering(caller).isReserved(name))
        && elsewhere.stream().noneMatch(source -> source.words().containsKey(name))
        && (program.neighboursWith(file, name).isEmpty() || staysUnseen(file, name))
        && NewNames.clash(program, file, name).isEmpty();
  }

  /** What other modules call their own things is no concern of a private function. */
  private boolean staysUnseen(Path file, String name) {
    return callers.equals(Set.of(file))
        && !program.graph().isOutsideModules(file)
        && program.graph().loadedWith(file).stream()
            .allMatch(it -> program.paths().contains(it) && !program.filesWith(name).contains(it))
        && program.global(file, name) == null
        && program.graph().suppliers(file, name).isEmpty()
        && program.exposure(file, name).isEmpty();
  }
}
