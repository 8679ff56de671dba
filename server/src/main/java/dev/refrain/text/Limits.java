package dev.refrain.text;

/** How large an input may be. */
public final class Limits {
  public static final int MAX_NESTING = 5_000;
  public static final int MAX_FILE_BYTES = 32 << 20;

  /** Trees are walked recursively, so every thread that touches one gets a stack of this size. */
  private static final long STACK_BYTES = 512L << 20;

  private Limits() {}

  /** A daemon thread that can walk the deepest tree. Its stack is only reserved until used. */
  public static Thread deepThread(Runnable work, String name) {
    Thread thread = new Thread(null, work, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
