package dev.refrain.dialect.elisp;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.code.Variable;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Header;
import dev.refrain.dialect.Style;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells code as Emacs Lisp does, and lays it out as Emacs would. */
final class ElispNotation implements CodeBuilder, Style {
  static final ElispNotation INSTANCE = new ElispNotation();

  private ElispNotation() {}

  @Override
  public Code definition(String name, List<Variable> parameters, Code body) {
    Sketch sketch = Sketch.headed("defun").word(name).open("(");
    parameters.forEach(sketch::binder);
    sketch.close(")").lineBreak();
    sketch.string(Docstring.of(name, parameters.stream().map(Variable::name).toList(), body));
    return sketch.lineBreak().child(BODY.binding(parameters.size()), body).close(")").part();
  }

  @Override
  public Code constant(String name, Code value) {
    return Sketch.headed("defconst").word(name).child(Slot.STRICT, value).close(")").part();
  }

  @Override
  public Code call(String function, List<Code> arguments) {
    return Sketch.call(Slot.CLOSED, Code.atom(function), arguments);
  }

  /** The compiler warns of a parameter that is not used, unless its name starts with a line. */
  @Override
  public Code function(List<Variable> parameters, Code body) {
    Set<Variable> used = new HashSet<>();
    body.forEach(part -> used.add(part.variable()));
    Sketch sketch = Sketch.headed("lambda").open("(");
    for (Variable parameter : parameters) {
      boolean silent = used.contains(parameter) || parameter.name().startsWith("_");
      sketch.binder(silent ? parameter : new Variable("_" + parameter.name()));
    }
    sketch.close(")").child(BODY.binding(parameters.size()), body);
    return sketch.close(")").form(Role.FUNCTION, Effect.VALUE);
  }

  @Override
  public Code reference(Code name) {
    return new Sketch()
        .prefix("#'")
        .child(Slot.CLOSED, name)
        .close("")
        .form(Role.NONE, Effect.VALUE);
  }

  @Override
  public Code apply(Code function, List<Code> arguments) {
    return call("funcall", Stream.concat(Stream.of(function), arguments.stream()).toList());
  }

  @Override
  public Code let(List<Variable> variables, List<Code> values, Code body) {
    Sketch sketch = Sketch.headed("let").open("(");
    for (int i = 0; i < variables.size(); i++) {
      (i > 0 ? sketch.lineBreak() : sketch)
          .open("(")
          .binder(variables.get(i))
          .child(Slot.STRICT, values.get(i))
          .close(")");
    }
    sketch.close(")").lineBreak().child(Slot.STRICT.binding(variables.size()), body);
    return sketch.close(")").form(Role.LET, Effect.PURE);
  }

  @Override
  public Code block(Code statements) {
    return Sketch.headed("progn")
        .lineBreak()
        .child(Slot.CLOSED, statements)
        .close(")")
        .form(Role.BLOCK, Effect.PURE);
  }

  @Override
  public @Nullable Header header(Node definition, Node name) {
    if (definition.size() < 3 || !definition.head().endsWith("defun")) {
      return null;
    }
    return Header.of(
        name, definition.child(2).children(), "&rest"::equals, it -> it.startsWith("&"));
  }

  @Override
  public int indent(Line line) {
    if (line.leading() == 0 && line.firstOperand() != NOT_ON_FIRST_LINE) {
      return line.firstOperand();
    }
    boolean distinguished = line.item() > 0 && line.item() <= Math.min(2, line.leading());
    return distinguished ? line.bracket() + 4 : Style.super.indent(line);
  }

  @Override
  public boolean marksNextForm(String comment) {
    return comment.startsWith(FileFacts.AUTOLOAD_COOKIE);
  }

  @Override
  public boolean isHeading(String comment) {
    return comment.matches(";;;+ (Code|Commentary):.*") || comment.contains("-*-");
  }
}
