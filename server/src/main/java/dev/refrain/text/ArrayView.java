package dev.refrain.text;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;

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

  @Override
  public void forEach(Consumer<? super T> visitor) {
    for (int i = start; i < items.length; i++) {
      visitor.accept(items[i]);
    }
  }

  @Override
  public Spliterator<T> spliterator() {
    return Arrays.spliterator(items, start, items.length);
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int next = start;

      @Override
      public boolean hasNext() {
        return next < items.length;
      }

      @Override
      public T next() {
        if (next == items.length) {
          throw new NoSuchElementException();
        }
        return items[next++];
      }
    };
  }
}
