package dev.refrain.code;

/** A local variable of some {@link Code}. Two with the same name are still two variables. */
public final class Variable {
  private final String name;

  public Variable(String name) {
    this.name = name;
  }

  /** The name that it has unless that would capture another. */
  public String name() {
    return name;
  }
}
