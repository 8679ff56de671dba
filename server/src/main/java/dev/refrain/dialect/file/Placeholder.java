package dev.refrain.dialect.file;

/** A word in capitals in a {@link Stencil}, which stands for the user's code. */
public enum Placeholder {
  /** What a definition defines, or a call calls. */
  NAME,
  PARAMETER,
  /** A local that any form but a function binds. */
  VARIABLE,
  ARGUMENT,
  /** A function that is a value. */
  FUNCTION,
  /** An expression that runs once, before the form does anything. */
  VALUE,
  /** An expression that may run late, often or never. */
  LAZY,
  /** The same, but it sees the form's variables. */
  BODY,
  /** A variable that is assigned. */
  TARGET,
  /** The type of the parameter or the variable beside it. */
  TYPE,
  /** The type of what a definition gives. */
  RESULT,
  /** A string that documents a definition. */
  DOC,
  /** Anything that is not evaluated. */
  DATA,
  /** The name of another file. */
  FILE;

  public boolean isBinder() {
    return this == PARAMETER || this == VARIABLE;
  }

  boolean takesAtom() {
    return isBinder() || this == NAME || this == TARGET;
  }
}
