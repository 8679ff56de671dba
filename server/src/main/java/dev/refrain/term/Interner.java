package dev.refrain.term;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one instance of each value for as long as something else refers to it. Unlike a {@code
 * WeakHashMap} it lets the values keep identity as their {@code equals}, and a hit takes no lock.
 */
final class Interner<T> {
  private static final class Entry<T> extends WeakReference<T> {
    final int hash;
    @Nullable Entry<T> next;

    Entry(T value, ReferenceQueue<T> queue) {
      super(value, queue);
      hash = value.hashCode();
    }
  }

  private final BiPredicate<T, T> same;
  private final ReferenceQueue<T> collected = new ReferenceQueue<>();
  private volatile @Nullable Entry<T>[] buckets = newBuckets(1 << 12);
  private int size;

  Interner(BiPredicate<T, T> same) {
    this.same = same;
  }

  T intern(T value) {
    // Without the lock a lookup can only miss wrongly, and a miss is repeated under the lock.
    T known = find(value);
    return known != null ? known : insert(value);
  }

  private @Nullable T find(T value) {
    int hash = value.hashCode();
    @Nullable Entry<T>[] table = buckets;
    for (Entry<T> entry = table[hash & (table.length - 1)]; entry != null; entry = entry.next) {
      T known = entry.hash == hash ? entry.get() : null;
      if (known != null && same.test(known, value)) {
        return known;
      }
    }
    return null;
  }

  private synchronized T insert(T value) {
    T known = find(value);
    if (known != null) {
      return known;
    }
    for (Object dead; (dead = collected.poll()) != null; ) {
      unlink((Entry<?>) dead);
    }
    if (++size > buckets.length) {
      grow();
    }
    link(buckets, new Entry<>(value, collected));
    return value;
  }

  private void unlink(Entry<?> dead) {
    int bucket = dead.hash & (buckets.length - 1);
    Entry<T> previous = null;
    for (Entry<T> entry = buckets[bucket]; entry != null; previous = entry, entry = entry.next) {
      if (entry == dead) {
        if (previous == null) {
          buckets[bucket] = entry.next;
        } else {
          previous.next = entry.next;
        }
        size--;
        return;
      }
    }
  }

  private void grow() {
    @Nullable Entry<T>[] larger = newBuckets(buckets.length * 2);
    for (Entry<T> entry : buckets) {
      while (entry != null) {
        Entry<T> next = entry.next;
        link(larger, entry);
        entry = next;
      }
    }
    buckets = larger;
  }

  private void link(@Nullable Entry<T>[] table, Entry<T> entry) {
    int bucket = entry.hash & (table.length - 1);
    entry.next = table[bucket];
    table[bucket] = entry;
  }

  @SuppressWarnings("unchecked")
  private static <T> @Nullable Entry<T>[] newBuckets(int count) {
    return (Entry<T>[]) new Entry<?>[count];
  }
}
