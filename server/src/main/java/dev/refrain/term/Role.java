package dev.refrain.term;

/** What an operator is for, in words that fit every language. Only a dialect knows its text. */
public enum Role {
  /** A name, a call, a link, or a form that fits nothing below. */
  NONE,
  /** A function whose binders are its fixed parameters, and whose last child is its body. */
  FUNCTION,
  /** A function with optional, rest or destructured parameters, or with several arities. */
  OTHER_FUNCTION,
  /** One child for the value of each binder, which sees none of them, and then the body. */
  LET,
  /** The same, but each value sees the binders before it. */
  LET_IN_ORDER,
  /** Any other form that is there to bind names for its last child. */
  BINDING,
  /** The same, where the names are those of functions and no variable has them. */
  LOCAL_FUNCTIONS,
  /** Runs its one child, a sequence, and does nothing else. At top level each form is a child. */
  BLOCK,
  /** A test and one or two branches. */
  IF,
  /** Any other choice between branches. */
  CONDITIONAL,
  AND,
  OR,
  /** Its children may run many times. */
  LOOP,
  /** Its first child is what is assigned. */
  ASSIGNMENT,
  /** A definition, or a body that opens with some. */
  DEFINITION,
  /**
   * What follows the name in a local definition of a function whose parameters are all required.
   */
  DEFINED_FUNCTION,
  /** Changes what the code inside it sees or can escape to: parameters, fluids, handlers. */
  DYNAMIC_CONTEXT,
  /** A call into the language that runs the program, which static types may choose. */
  HOST,

  /** A link whose statement is a step: it takes the value so far, and gives the next. */
  STEP,

  /** Opaque code that may depend on the function that it is written in, so no other may wrap it. */
  IN_FRAME,

  /** Code that no new function may hold, such as a name that is not there yet for one above it. */
  STAYS,
  /**
   * Code that may move with what is around it, but must keep its spelling there, as a coefficient
   * must.
   */
  SHAPED,
  /** A call whose operands keep their order, even if its function commutes. */
  ORDERED,
  /** Data with holes, which are its children. */
  TEMPLATE,
  /** A form that prints its operands' text, as a test does; or such text, which may move whole. */
  REPORT,
  STRING,
  NUMBER,
  CHARACTER,
  BOOLEAN,
  /** Any other atom that stands for itself, such as a keyword. */
  CONSTANT,
  QUOTED_SYMBOL,
  QUOTED_DATA;

  public boolean isLiteral() {
    return compareTo(STRING) >= 0;
  }

  public boolean isFunction() {
    return this == FUNCTION || this == OTHER_FUNCTION;
  }

  public boolean isConditional() {
    return this == IF || this == CONDITIONAL;
  }
}
