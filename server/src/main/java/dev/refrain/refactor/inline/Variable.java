package dev.refrain.refactor.inline;

/** A local variable of some {@link Code}. Two with the same name are still two variables. */
final class Variable {
  private final String name;

  Variable(String name) {
    this.name = name;
  }

  /** The name that it has unless that would capture another. */
  String name() {
    return name;
  }
}
