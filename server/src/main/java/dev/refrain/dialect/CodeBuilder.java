package dev.refrain.dialect;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a language spells new code. A body is one expression or a run of statements. */
public interface CodeBuilder {
  /** The definition of a global function. */
  Code definition(String name, List<Variable> parameters, Code body);

  /** The same for one that other files call. */
  default Code sharedDefinition(String name, List<Variable> parameters, Code body) {
    return definition(name, parameters, body);
  }

  Code constant(String name, Code value);

  /** A call of a global function. */
  Code call(String function, List<Code> arguments);

  Code function(List<Variable> parameters, Code body);

  /** As a value, the function that a name stands for at the head of a call. */
  Code reference(Code name);

  /** A call of a function that is a value. */
  Code apply(Code function, List<Code> arguments);

  /** Binds each variable to its value, which sees none of them. The body may have definitions. */
  Code let(List<Variable> variables, List<Code> values, Code body);

  /** Statements without definitions, as one expression. */
  Code block(Code statements);

  /** How a definition says that it is called; null unless it is written as a function. */
  @Nullable Header header(Node definition, Node name);
}
