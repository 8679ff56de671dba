package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;
import dev.refrain.term.Abstraction;
import java.util.function.IntPredicate;

/** Where a pattern matches in one graph: rows of a root class and a class for each hole. */
public final class Matches {
  private final Abstraction abstraction;
  private final int width;
  private final IntArrayList cells = new IntArrayList();

  public Matches(Abstraction abstraction) {
    this.abstraction = abstraction;
    width = abstraction.parameters().size() + 1;
  }

  public void add(int root, int[] arguments) {
    cells.add(root);
    cells.add(arguments, 0, width - 1);
  }

  /** The rows whose passed arguments all pass a test. */
  public Matches whereArguments(IntPredicate test) {
    Matches kept = new Matches(abstraction);
    for (int row = 0; row < count(); row++) {
      boolean passes = true;
      for (int hole = 0; hole < abstraction.arity(); hole++) {
        passes &= test.test(argument(row, hole));
      }
      if (passes) {
        kept.cells.add(cells.buffer, row * width, width);
      }
    }
    return kept;
  }

  public Abstraction abstraction() {
    return abstraction;
  }

  public int count() {
    return cells.size() / width;
  }

  public int holes() {
    return width - 1;
  }

  public int root(int row) {
    return cells.buffer[row * width];
  }

  public int argument(int row, int hole) {
    return cells.buffer[row * width + 1 + hole];
  }
}
