package dev.refrain.program;

import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;

/** Finds the definitions that evaluating a term may need, directly or through others. */
public final class Dependencies {
  private final Program program;
  private final Map<String, Global> found = new LinkedHashMap<>();
  private final Queue<Global> unread = new ArrayDeque<>();

  private Dependencies(Program program) {
    this.program = program;
  }

  public static Collection<Global> of(Term term, Program program) {
    Dependencies search = new Dependencies(program);
    if (!program.globals().isEmpty()) {
      term.forEach(part -> search.read(part.op()));
    }
    while (!search.unread.isEmpty()) {
      search.unread.remove().entry().datum().forEach(node -> search.note(node.text()));
    }
    return search.found.values();
  }

  private void read(Op op) {
    if (op.kind() == Op.Kind.ATOM) {
      note(op.name());
    } else if (op.kind() == Op.Kind.OPAQUE) {
      for (String word : op.name().split("[\\s()\\[\\]']+", -1)) {
        note(word);
      }
    }
  }

  private void note(String name) {
    Global global = program.globals().get(name);
    if (global != null && found.putIfAbsent(name, global) == null) {
      unread.add(global);
    }
  }
}
