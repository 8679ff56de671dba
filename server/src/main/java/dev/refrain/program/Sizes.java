package dev.refrain.program;

import dev.refrain.dialect.Dialect;
import dev.refrain.program.graph.FileSet;
import dev.refrain.syntax.Node;
import dev.refrain.term.Measure;
import java.util.List;

/** Measures programs as they are written. */
public final class Sizes {
  private Sizes() {}

  public static int of(Program program, Measure measure) {
    return measure == Measure.ATOMS
        ? program.dialect().pricing(measure).base() + program.atoms()
        : of(program, program.entries(), measure);
  }

  /** The atoms of a set of files. */
  public static int of(Program program, FileSet files) {
    return program.dialect().pricing(Measure.ATOMS).base()
        + files.files().stream().mapToInt(program::atoms).sum();
  }

  /** The size of some forms. Those of a read-only file are not worked on, and do not count. */
  public static int of(Program program, List<Entry> forms, Measure measure) {
    int size = program.dialect().pricing(measure).base() + atoms(program.dialect(), forms);
    if (measure == Measure.BABBLE) {
      for (Entry entry : forms) {
        size += counts(program.dialect(), entry) ? arguments(program, entry, entry.datum()) : 0;
      }
    }
    return size;
  }

  static int atoms(Dialect dialect, List<Entry> forms) {
    int atoms = 0;
    for (Entry entry : forms) {
      atoms += counts(dialect, entry) ? entry.expr().term().atoms() : 0;
    }
    return atoms;
  }

  private static boolean counts(Dialect dialect, Entry entry) {
    return dialect.hasStaticDefinitions() || !entry.source().tree().isReadOnly();
  }

  /** The arguments of the calls of defined functions. A definition's own header is no call. */
  private static int arguments(Program program, Entry entry, Node node) {
    boolean call =
        !node.head().isEmpty()
            && program.global(entry.source().path(), node.head()) != null
            && entry.item().definitions().stream().noneMatch(it -> it.name().equals(node.child(0)));
    int arguments = call ? node.size() - 1 : 0;
    for (Node child : node.children()) {
      arguments += arguments(program, entry, child);
    }
    return arguments;
  }
}
