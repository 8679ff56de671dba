package dev.refrain.dialect;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.code.Variable;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells and lays out code as Scheme does, for the dialects that share its notation. */
public final class SchemeNotation implements CodeBuilder, Style {
  public static final SchemeNotation INSTANCE = new SchemeNotation();

  private static final Set<String> FUNCTIONS = Set.of("lambda", "lambda*");
  private static final Set<String> BEFORE_REST = Set.of(".", "#:rest", "#!rest");

  private SchemeNotation() {}

  @Override
  public Code definition(String name, List<Variable> parameters, Code body) {
    Sketch sketch = Sketch.headed("define").open("(").word(name);
    parameters.forEach(sketch::binder);
    sketch.close(")").lineBreak().child(BODY.binding(parameters.size()), body);
    return sketch.close(")").part();
  }

  @Override
  public Code constant(String name, Code value) {
    return Sketch.headed("define").word(name).child(Slot.STRICT, value).close(")").part();
  }

  @Override
  public Code function(List<Variable> parameters, Code body) {
    Sketch sketch = Sketch.headed("lambda").open("(");
    parameters.forEach(sketch::binder);
    sketch.close(")").child(BODY.binding(parameters.size()), body);
    return sketch.close(")").form(Role.FUNCTION, Effect.VALUE);
  }

  @Override
  public Code let(List<Variable> variables, List<Code> values, Code body) {
    Sketch sketch = Sketch.headed("let").open("(");
    for (int i = 0; i < variables.size(); i++) {
      sketch.open("(").binder(variables.get(i)).child(Slot.STRICT, values.get(i)).close(")");
    }
    sketch.close(")").child(Slot.STRICT.binding(variables.size()), body);
    return sketch.close(")").form(Role.LET, Effect.PURE);
  }

  @Override
  public Code block(Code statements) {
    return Sketch.headed("begin")
        .child(Slot.CLOSED, statements)
        .close(")")
        .form(Role.BLOCK, Effect.PURE);
  }

  @Override
  public @Nullable Header header(Node definition, Node name) {
    if (definition.size() < 2 || definition.head().equals("define-values")) {
      return null;
    }
    Node target = definition.child(1);
    if (target.isList()) {
      return target.size() > 0 && target.child(0).equals(name) ? of(name, target.from(1)) : null;
    }
    Node value = definition.child(definition.size() - 1);
    if (!target.equals(name) || !FUNCTIONS.contains(value.head()) || value.size() < 2) {
      return null;
    }
    Node formals = value.child(1);
    if (formals.isList()) {
      return of(name, formals.children());
    }
    String opening = "(" + name.text() + " . ";
    Span all = new Span(opening.length(), opening.length() + formals.flat().length());
    return new Header(opening + formals.flat() + ")", List.of(all), 0);
  }

  private static Header of(Node name, List<Node> formals) {
    return Header.of(
        name, formals, BEFORE_REST::contains, it -> it.startsWith("#:") || it.startsWith("#!"));
  }
}
