package dev.refrain.refactor.compress;

import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.Options;
import dev.refrain.syntax.Form;
import dev.refrain.text.Recent;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The definitions of offered functions, each written and checked with a few of its forms. They
 * depend on the rest of the program only through its names and definitions, so they are kept while
 * those stay the same.
 */
final class Openings {
  private static final int MAX_KEPT = 256;

  private final Program program;
  private final Options options;
  private final Map<Object, Edit> known;

  Openings(Program program, Options options, @Nullable Openings earlier) {
    this.program = program;
    this.options = options;
    known =
        earlier != null && options.equals(earlier.options) && readsAs(earlier.program)
            ? earlier.known
            : Collections.synchronizedMap(new Recent<>(MAX_KEPT));
  }

  private boolean readsAs(Program earlier) {
    if (!program.graph().linksAs(earlier.graph())) {
      return false;
    }
    for (Source source : program.sources()) {
      Source old = earlier.source(source.path());
      if (old == null
          || !program.lowering(source.path()).equals(earlier.lowering(source.path()))
          || !(source.equals(old) || saysTheSame(source, old, earlier))) {
        return false;
      }
    }
    return true;
  }

  private boolean saysTheSame(Source source, Source old, Program earlier) {
    return !source.path().equals(options.library())
        && names(source).equals(names(old))
        && definitions(program, source).equals(definitions(earlier, old));
  }

  private Set<String> names(Source source) {
    return source.words().keySet().stream()
        .filter(program.dialect()::isName)
        .collect(Collectors.toSet());
  }

  private static List<Form> definitions(Program program, Source source) {
    return program.entries(source.path()).stream()
        .filter(entry -> entry.isSound() && !entry.item().definitions().isEmpty())
        .map(Entry::form)
        .toList();
  }

  /** The key must hold all that the edit is written from, its entries among that. */
  Edit get(Object key, Supplier<Edit> write) {
    Edit edit = known.get(key);
    if (edit == null) {
      edit = write.get();
      known.put(key, edit);
    }
    return edit;
  }
}
