package dev.refrain.naming;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** How often each atom is written in a program, be it bound, free, quoted or in a broken form. */
public final class Vocabulary {
  private final Program program;
  private final Path file;
  private final List<Source> sources;

  /** The file is the one that the new names are for. */
  public Vocabulary(Program program, Path file, List<Source> elsewhere) {
    this.program = program;
    this.file = file;
    sources = Stream.concat(program.sources().stream(), elsewhere.stream()).toList();
  }

  Path file() {
    return file;
  }

  int frequency(String atom) {
    int frequency = 0;
    for (Source source : sources) {
      frequency += source.words().getOrDefault(atom, 0);
    }
    return frequency;
  }

  /** Whether a new global may have this name. */
  boolean isFree(String name) {
    return frequency(name) == 0
        && program.dialect().isName(name)
        && !program.lowering(file).isReserved(name);
  }
}
