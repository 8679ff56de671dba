package dev.refrain.memo;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a value for each key, and the {@link Fact}s that it was worked out from. For any
 * thread: the work runs outside the lock, so two may do the same. Work that throws leaves nothing.
 *
 * <pre>
 * names.get(program, site, () -&gt; firstFreeName(program, site))
 * </pre>
 *
 * <p>If the work asked only whether {@code area} is written anywhere, every later program in which
 * it still is not gets the same name at once.
 */
public final class Memo<K, V> {
  /** The trace is null if the value follows from its key alone. */
  private record Kept<V>(V value, @Nullable Transcript<Object> trace) {
    @Nullable Kept<V> renewed(Object version) {
      Transcript<Object> later = trace == null ? null : trace.renewed(version);
      return later == null ? null : new Kept<>(value, later);
    }
  }

  private final Map<K, Kept<V>> kept;
  private final Map<K, Kept<V>> earlier;
  private @Nullable Object latest;

  private Memo(Map<K, Kept<V>> kept, Map<K, Kept<V>> earlier) {
    this.kept = Collections.synchronizedMap(kept);
    this.earlier = earlier;
  }

  /** One that keeps a value for as long as its facts hold. */
  public Memo() {
    this(new HashMap<>(), Map.of());
  }

  /** One that keeps a value no longer than its key lives. The value must not refer to the key. */
  public static <K, V> Memo<K, V> weak() {
    return new Memo<>(new WeakHashMap<>(), Map.of());
  }

  /** One that keeps only so many values, those used last. */
  public static <K, V> Memo<K, V> recent(int most) {
    return new Memo<>(
        new LinkedHashMap<K, Kept<V>>(4, 0.75f, /* accessOrder= */ true) {
          private static final long serialVersionUID = 1;

          @Override
          protected boolean removeEldestEntry(Map.Entry<K, Kept<V>> eldest) {
            return size() > most;
          }
        },
        Map.of());
  }

  /**
   * One for the next round of the same work. It keeps those of these values that are used again.
   */
  public Memo<K, V> next() {
    return new Memo<>(new HashMap<>(), kept);
  }

  /** A value that follows from its key alone. */
  public V get(K key, Function<K, V> work) {
    Kept<V> known = kept.get(key);
    if (known == null) {
      known = earlier.get(key);
      known = known != null ? known : new Kept<>(work.apply(key), null);
      kept.put(key, known);
    }
    return known.value;
  }

  /** A value that follows from its key, and from the facts that the work asks of a version. */
  public V get(Object version, K key, Supplier<V> work) {
    forgetOutdated(version);
    Kept<V> known = kept.get(key);
    // Work on an older version may have finished meanwhile.
    known = known == null ? null : known.renewed(version);
    if (known == null) {
      Transcript<Object> trace = new Transcript<>(version);
      known = new Kept<>(trace.record(work), trace);
      kept.put(key, known);
    }
    Objects.requireNonNull(known.trace).repeat();
    return known.value;
  }

  /** All at once, as a value that nobody asks for again would keep its version alive. */
  private void forgetOutdated(Object version) {
    synchronized (kept) {
      if (!version.equals(latest)) {
        latest = version;
        kept.replaceAll((key, old) -> old.renewed(version));
        kept.values().removeIf(Objects::isNull);
      }
    }
  }
}
