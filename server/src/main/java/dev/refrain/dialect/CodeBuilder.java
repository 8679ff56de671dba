package dev.refrain.dialect;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.code.Variable;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a language spells new code. A body is one expression or a run of statements. The defaults are
 * for a language whose functions are values like any other.
 */
public interface CodeBuilder {
  /** The place of a function's body. */
  Slot BODY = new Slot(0, Slot.Timing.DELAYED, Slot.Opening.ANY);

  /** The definition of a global function. */
  Code definition(String name, List<Variable> parameters, Code body);

  /** The same for one that other files call. */
  default Code sharedDefinition(String name, List<Variable> parameters, Code body) {
    return definition(name, parameters, body);
  }

  Code constant(String name, Code value);

  /** A call of a global function. */
  default Code call(String function, List<Code> arguments) {
    return apply(Code.atom(function), arguments);
  }

  Code function(List<Variable> parameters, Code body);

  /** As a value, the function that a name stands for at the head of a call. */
  default Code reference(Code name) {
    return name;
  }

  /** A call of a function that is a value. */
  default Code apply(Code function, List<Code> arguments) {
    return Sketch.call(Slot.STRICT, function, arguments);
  }

  /** Binds each variable to its value, which sees none of them. The body may have definitions. */
  Code let(List<Variable> variables, List<Code> values, Code body);

  /** Statements without definitions, as one expression. */
  Code block(Code statements);

  /** How a definition says that it is called; null unless it is written as a function. */
  @Nullable Header header(Node definition, Node name);
}
