package dev.refrain.dialect;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.code.Variable;
import dev.refrain.dialect.Plugin.Procedure;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.syntax.Markers;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.TypeFacts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spells new code in the shapes of a language's file. A body is one expression or a run of
 * statements. Code that the language has no shape for can be built, but is refused where it would
 * be written.
 */
public final class CodeBuilder {
  private final DialectFile file;
  private final Plugin plugin;
  private final Markers markers;

  CodeBuilder(DialectFile file, Plugin plugin) {
    this.file = file;
    this.plugin = plugin;
    markers = file.markers();
  }

  /** Whether the language has a shape for a kind of form. */
  public boolean has(Key key) {
    return file.has(key);
  }

  /** Whether a function can be written as an argument, and called through a parameter. */
  boolean passesFunctions() {
    return has(Key.FUNCTION)
        && file.says(Key.ARGUMENTS, "any")
        && (has(Key.APPLY) || !wordsInCalls());
  }

  /** Whether one {@code let} can bind several variables, none of them before another. */
  public boolean bindsAtOnce() {
    return has(Key.LET) && file.shapes(Key.LET).get(0).repeats(Placeholder.VARIABLE);
  }

  /** Whether a call has words beside the function's name and its arguments. */
  private boolean wordsInCalls() {
    Pricing.ExtraWords words = extraWords();
    return words.call() + words.argument() > 0;
  }

  /** What every local's name must start with, like the $ of {@code (fn f ($a) $a)}. */
  public String localPrefix() {
    return file.shapes(Key.DEFINITION).get(0).all(Stencil.Hole.class).stream()
        .filter(hole -> hole.kind() == Placeholder.PARAMETER)
        .findFirst()
        .orElseThrow()
        .prefix();
  }

  Pricing.ExtraWords extraWords() {
    Stencil definition = file.shapes(Key.DEFINITION).get(0);
    Stencil call = callShape(1);
    int uncounted = definition.keyword().equals(Shape.UNCOUNTED) ? 1 : 0;
    int perArgument = StencilWriter.words(call, 1) - StencilWriter.words(call, 0);
    int perParameter = StencilWriter.words(definition, 1) - StencilWriter.words(definition, 0);
    int bare = has(Key.CONSTANT) ? 0 : StencilWriter.words(callShape(0), 0) - 1;
    return new Pricing.ExtraWords(
        StencilWriter.words(call, 0) - 1,
        bare,
        perArgument,
        StencilWriter.words(definition, 0) - 1 - uncounted,
        perParameter - 1);
  }

  /**
   * The definition of a global function.
   *
   * @param types of the parameters and the result, as far as they are known
   * @param shared whether other files call it
   * @param callers the names of some definitions that do
   */
  public Code definition(
      String name, Procedure given, DeclaredTypes types, boolean shared, List<String> callers) {
    Procedure function = plugin.adjusted(given, true);
    Key key = shared && has(Key.SHARED_DEFINITION) ? Key.SHARED_DEFINITION : Key.DEFINITION;
    return function(key, function, types)
        .word(Placeholder.NAME, name)
        .word(Placeholder.RESULT, types.result())
        .word(Placeholder.DOC, plugin.documentation(function, callers))
        .write()
        .part();
  }

  public Code constant(String name, Code value, DeclaredTypes types) {
    return writer(Key.CONSTANT)
        .word(Placeholder.NAME, name)
        .word(Placeholder.RESULT, types.result())
        .child(Placeholder.VALUE, Slot.STRICT, value)
        .write()
        .part();
  }

  /** A function as a value. */
  public Code function(List<Variable> parameters, Code body) {
    Procedure function = plugin.adjusted(new Procedure(parameters, body), false);
    Sketch sketch =
        has(Key.FUNCTION)
            ? function(Key.FUNCTION, function, DeclaredTypes.UNKNOWN).write()
            : unwritable("a function as a value", parameters).child(body(parameters), body);
    return sketch.form(Role.FUNCTION, Effect.VALUE);
  }

  private StencilWriter function(Key key, Procedure function, DeclaredTypes known) {
    Map<Variable, String> types = new HashMap<>(known.parameters());
    types.putAll(plugin.types(function));
    return writer(key)
        .binders(function.parameters(), types::get)
        .child(Placeholder.BODY, body(function.parameters()), fitted(key, function.body()));
  }

  private static Slot body(List<Variable> parameters) {
    return new Slot(parameters.size(), Slot.Timing.DELAYED, Slot.Opening.ANY);
  }

  /** Several statements, where a shape has room for one expression, go into a block. */
  private Code fitted(Key key, Code body) {
    Code code = body;
    while (code.isReplacement() || (code.op().isLink() && code.child(1).tokens().isEmpty())) {
      code = code.child(0);
    }
    boolean several =
        code.op().kind() == Op.Kind.PART
            && code.children().size() > 1
            && (code.op().isLink() || code.op().premise() == null);
    return several && !file.shapes(key).get(0).repeats(Placeholder.BODY) ? block(body) : body;
  }

  /** A call of a global function, which names no parameter. */
  public Code call(String function, List<Code> arguments) {
    return call(function, List.of(), arguments);
  }

  /** The same, for a language whose calls may name each argument's parameter. */
  public Code call(String function, List<String> parameters, List<Code> arguments) {
    return new StencilWriter(callShape(arguments.size()), markers, false)
        .child(Placeholder.NAME, has(Key.APPLY) ? Slot.CLOSED : Slot.STRICT, Code.atom(function))
        .keys(parameters)
        .children(Placeholder.ARGUMENT, i -> Slot.STRICT, arguments)
        .write()
        .call();
  }

  private Stencil callShape(int arguments) {
    List<Stencil> shapes = file.shapes(Key.CALL);
    return Stream.concat(
            shapes.stream().filter(it -> arguments == 0 && !it.has(Placeholder.ARGUMENT)),
            shapes.stream().filter(it -> it.has(Placeholder.ARGUMENT)))
        .findFirst()
        .orElseThrow();
  }

  /** As a value, the function that a name stands for at the head of a call. */
  public Code reference(Code name) {
    if (!has(Key.REFERENCE)) {
      return name;
    }
    Stencil.Hole hole = file.shapes(Key.REFERENCE).get(0).all(Stencil.Hole.class).get(0);
    return new Sketch()
        .prefix(hole.prefix())
        .child(Slot.CLOSED, name)
        .close("")
        .form(Role.NONE, Effect.VALUE);
  }

  /** A call of a primitive, or of a function that is a value. */
  public Code apply(Code function, List<Code> arguments) {
    if (!has(Key.APPLY)) {
      return Sketch.call(Slot.STRICT, function, arguments);
    }
    List<Code> operands = Stream.concat(Stream.of(function), arguments.stream()).toList();
    return call(file.shapes(Key.APPLY).get(0).keyword(), operands);
  }

  /** Binds each variable to its value, which sees none of them. The body may have definitions. */
  public Code let(List<Variable> variables, List<Code> values, Code body) {
    Key key = has(Key.LET) ? Key.LET : Key.LET_IN_ORDER;
    Slot inside = Slot.STRICT.binding(variables.size());
    if (!has(key)) {
      Sketch sketch = unwritable("a local variable", variables);
      values.forEach(value -> sketch.child(Slot.STRICT, value));
      return sketch.child(inside, body).form(Role.LET, Effect.PURE);
    }
    if (variables.size() != 1 && !file.shapes(key).get(0).repeats(Placeholder.VARIABLE)) {
      Code nested = variables.isEmpty() ? block(body) : body;
      for (int i = variables.size() - 1; i >= 0; i--) {
        nested = let(variables.subList(i, i + 1), values.subList(i, i + 1), nested);
      }
      return nested;
    }
    // Where each value sees the variables before it, one that it would capture is renamed.
    return writer(key)
        .binders(variables, it -> TypeFacts.ofResult(values.get(variables.indexOf(it)).op()))
        .children(Placeholder.VALUE, i -> Slot.STRICT.binding(key == Key.LET ? 0 : i), values)
        .child(Placeholder.BODY, inside, fitted(key, body))
        .write()
        .form(key == Key.LET ? Role.LET : Role.LET_IN_ORDER, Effect.PURE);
  }

  /**
   * Statements without definitions, as one expression. A template's items need nothing around them.
   */
  public Code block(Code statements) {
    if (file.says(Key.CALLS, "substitute")) {
      return statements;
    }
    Sketch sketch =
        has(Key.BLOCK)
            ? writer(Key.BLOCK).child(Placeholder.BODY, Slot.CLOSED, statements).write()
            : unwritable("several statements as one", List.of()).child(Slot.CLOSED, statements);
    return sketch.form(Role.BLOCK, Effect.PURE);
  }

  /** See {@link Plugin#header}. */
  public @Nullable Header header(Node definition, Node name) {
    return plugin.header(definition, name);
  }

  private StencilWriter writer(Key key) {
    return new StencilWriter(file.shapes(key).get(0), markers, true);
  }

  private static Sketch unwritable(String what, List<Variable> variables) {
    Sketch sketch = new Sketch().missing("the language has no way to write " + what);
    variables.forEach(sketch::binder);
    return sketch;
  }
}
