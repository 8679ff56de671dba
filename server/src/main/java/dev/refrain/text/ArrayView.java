package dev.refrain.text;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A list that shows the end of an array and cannot change it. Trees keep their children in arrays,
 * which take half the room of lists and are quicker to walk.
 */
public final class ArrayView<T> extends AbstractList<T> implements RandomAccess {
  private final T[] items;
  private final int start;

  private ArrayView(T[] items, int start) {
    this.items = items;
    this.start = Objects.checkIndex(start, items.length + 1);
  }

  public static <T> List<T> of(T[] items, int start) {
    return new ArrayView<>(items, start);
  }

  @Override
  public T get(int index) {
    return items[start + Objects.checkIndex(index, size())];
  }

  @Override
  public int size() {
    return items.length - start;
  }
}
