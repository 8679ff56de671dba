package dev.refrain.dialect.forms;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import java.util.List;

/** One stretch of a form, and what it is to the form. */
public sealed interface Part {
  /** A word that means something to the form itself. */
  record Word(Node node) implements Part {}

  /** The opening bracket or the prefix of a node. */
  record Open(Node node) implements Part {}

  record Close(Node node) implements Part {}

  /** A word of a call that names the parameter which the next argument goes to. */
  record Key(Node node, String parameter) implements Part {}

  /** A child that is lowered already, and that no parameter may stand for. */
  record Fixed(Expr code) implements Part {}

  /** A name that the form binds. */
  record Binder(Node name, Binding binding, Symbol.Namespace namespace) implements Part {
    public Binder(Node name, Binding binding) {
      this(name, binding, Symbol.Namespace.VALUE);
    }
  }

  /** The ways to bind a name. */
  enum Binding {
    /** It differs from the form's other binders. */
    DISTINCT,
    /** It may hide one of them. */
    HIDING,
    /** Its spelling means something too, as a key does, so it cannot be renamed. */
    SPELLED,
    /** It belongs to the body, or the top level, that the form stands in. */
    DEFINED
  }

  /**
   * A child of the form's term.
   *
   * @param slot its {@code binds} may exceed the number of binders, to mean all of them
   */
  record Operand(Kind kind, List<Node> nodes, Slot slot) implements Part {
    public Node node() {
      return nodes.get(0);
    }

    public Operand in(Slot other) {
      return new Operand(kind, nodes, other);
    }
  }

  /** What an operand is. */
  enum Kind {
    EXPRESSION,
    /** The value of a definition. A function there stays one, and is never a site itself. */
    VALUE,
    /** Statements. */
    SEQUENCE,
    /** Definitions and statements. */
    BODY,
    /** A constant, written without a quotation mark. */
    DATUM,
    /** A variable that is assigned. */
    TARGET,
    /** An expression whose text matters too. It may move, but nothing in it may change. */
    SHOWN,
    /** Text that is not evaluated, though it may look like code. */
    MENTIONED,
    /** Text that is not understood. It may bind what it names for the operands after it. */
    FOREIGN,
    /** The name of the macro that the form is a use of, or of a function that it refers to. */
    HEAD
  }

  /** A child with binders of its own, such as a clause. */
  record Clause(Node node, Reading reading, Slot slot) implements Part {}
}
