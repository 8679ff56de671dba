package dev.refrain.text;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map that forgets what was least recently used. For one thread at a time. */
public final class Recent<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1;

  private final int capacity;

  public Recent(int capacity) {
    super(4, 0.75f, /* accessOrder= */ true);
    this.capacity = capacity;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > capacity;
  }
}
