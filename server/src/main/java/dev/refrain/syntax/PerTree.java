package dev.refrain.syntax;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/**
 * Keeps what is read from a file for as long as its tree lives. What is kept must not refer to the
 * tree, or neither is ever freed.
 */
public final class PerTree<T> {
  private final Map<SyntaxTree, T> kept = Collections.synchronizedMap(new WeakHashMap<>());
  private final Function<SyntaxTree, T> reader;

  public PerTree(Function<SyntaxTree, T> reader) {
    this.reader = reader;
  }

  /** Reads outside the lock, so that one file does not wait for another. */
  public T of(SyntaxTree file) {
    T known = kept.get(file);
    if (known == null) {
      known = reader.apply(file);
      kept.put(file, known);
    }
    return known;
  }
}
