package dev.refrain.project;

/** What a project declares about one of its DSL's own special forms. */
public enum FormKind {
  /** Its operands are expressions, but any of them may be evaluated late, often or never. */
  LAZY,
  /** Nothing is known of its operands, so nothing inside it is rewritten. */
  OPAQUE,
  /** It is no special form but a procedure from elsewhere, which Scheme code cannot assume. */
  PROCEDURE
}
