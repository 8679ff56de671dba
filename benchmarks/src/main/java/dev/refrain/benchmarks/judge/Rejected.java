package dev.refrain.benchmarks.judge;

/** A result is not the input in other words. The message says where it differs. */
public final class Rejected extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Rejected(String reason) {
    super(reason);
  }
}
