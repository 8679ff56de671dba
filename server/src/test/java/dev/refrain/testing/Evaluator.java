package dev.refrain.testing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.testing.Value.Closure;
import dev.refrain.testing.Value.Failure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A strict evaluator for {@code .rfn}, which works on the syntax and so owes nothing to the
 * lowering that it is used to test.
 *
 * <p>Each file is loaded as a Scheme would load it, top to bottom: its constants are evaluated
 * where they stand, and a name that it defines further down is an error. The other files'
 * definitions are all there.
 */
public final class Evaluator {
  public static final String ERROR = "error";
  public static final String ENDLESS = "endless";
  public static final String BAD_DEFINITION = "a definition fails";

  private static final int STEPS_PER_FORM = 200_000;
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");

  private static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Map<String, Node> definitions = new HashMap<>();
  private final Map<String, Value> loaded = new HashMap<>();
  private final Set<String> unavailable = new HashSet<>();
  private int steps;

  private Evaluator(Program program) {
    program.sources().stream()
        .flatMap(Evaluator::forms)
        .filter(Evaluator::isDefinition)
        .forEach(form -> definitions.putIfAbsent(nameOf(form), form));
  }

  /**
   * What each top-level expression gives, in the order of the files: its value as text, {@link
   * #ERROR} or {@link #ENDLESS}. A definition shows only if it fails, as {@link #BAD_DEFINITION}.
   */
  public static List<String> run(Program program) {
    return program.sources().stream()
        .flatMap(it -> new Evaluator(program).load(it).stream())
        .toList();
  }

  private List<String> load(Source source) {
    forms(source).filter(Evaluator::isDefinition).forEach(form -> unavailable.add(nameOf(form)));
    List<String> outcomes = new ArrayList<>();
    for (Node form : forms(source).toList()) {
      steps = 0;
      try {
        if (isDefinition(form)) {
          unavailable.remove(nameOf(form));
          global(nameOf(form));
        } else {
          outcomes.add(show(evaluate(form, Map.of())));
        }
      } catch (Failure | OutOfSteps stop) {
        outcomes.add(
            isDefinition(form) ? BAD_DEFINITION : stop instanceof Failure ? ERROR : ENDLESS);
      }
    }
    return outcomes;
  }

  private static Stream<Node> forms(Source source) {
    return source.tree().forms().stream().map(it -> it.form().datum()).filter(Objects::nonNull);
  }

  private static boolean isDefinition(Node form) {
    return form.head().equals("define");
  }

  private static String nameOf(Node definition) {
    Node target = definition.child(1);
    return target.isList() ? target.head() : target.text();
  }

  private Value global(String name) {
    Node definition = definitions.get(name);
    Value value = definition == null ? new Value.Primitive(name) : loaded.get(name);
    if (definition == null || value != null) {
      return requireNonNull(value);
    }
    if (!unavailable.add(name)) {
      throw new Failure();
    }
    try {
      Node target = definition.child(1);
      value =
          target.isList()
              ? new Closure(target.from(1), definition.child(2), Map.of())
              : evaluate(definition.child(2), Map.of());
    } finally {
      unavailable.remove(name);
    }
    loaded.put(name, value);
    return value;
  }

  private Value evaluate(Node node, Map<String, Value> locals) {
    step();
    if (node.isAtom() && !node.text().startsWith("#") && !NUMBER.matcher(node.text()).matches()) {
      Value local = locals.get(node.text());
      return local != null ? local : global(node.text());
    }
    if (!node.isList() || node.size() == 0) {
      return quote(node.size() == 1 ? node.child(0) : node);
    }
    return switch (node.head()) {
      case "quote" -> quote(node.child(1));
      case "lambda" -> new Closure(node.child(1).children(), node.child(2), locals);
      case "let", "let*" -> let(node, locals);
      case "cond" -> cond(node, locals);
      case "and", "or" -> connective(node, locals);
      case "if" -> {
        int branch = evaluate(node.child(1), locals).isTrue() ? 2 : 3;
        yield branch < node.size() ? evaluate(node.child(branch), locals) : Value.of(false);
      }
      default -> {
        List<Value> values = new ArrayList<>();
        node.children().forEach(child -> values.add(evaluate(child, locals)));
        yield apply(values.get(0), values.subList(1, values.size()));
      }
    };
  }

  private Value let(Node node, Map<String, Value> locals) {
    Map<String, Value> inner = new HashMap<>(locals);
    for (Node binding : node.child(1).children()) {
      Map<String, Value> seen = node.head().equals("let*") ? Map.copyOf(inner) : locals;
      inner.put(binding.child(0).text(), evaluate(binding.child(1), seen));
    }
    return evaluate(node.child(2), inner);
  }

  private Value cond(Node node, Map<String, Value> locals) {
    for (Node clause : node.from(1)) {
      Value test =
          clause.head().equals("else") ? Value.of(true) : evaluate(clause.child(0), locals);
      if (test.isTrue()) {
        return clause.size() == 1 ? test : evaluate(clause.child(1), locals);
      }
    }
    return Value.of(false);
  }

  private Value connective(Node node, Map<String, Value> locals) {
    boolean goesOn = node.head().equals("and");
    Value value = Value.of(goesOn);
    for (int i = 1; i < node.size() && value.isTrue() == goesOn; i++) {
      value = evaluate(node.child(i), locals);
    }
    return value;
  }

  private Value apply(Value callee, List<Value> arguments) {
    if (callee instanceof Closure closure && closure.parameters().size() == arguments.size()) {
      Map<String, Value> locals = new HashMap<>(closure.locals());
      for (int i = 0; i < arguments.size(); i++) {
        locals.put(closure.parameters().get(i).text(), arguments.get(i));
      }
      return evaluate(closure.body(), locals);
    }
    if (callee instanceof Value.Primitive primitive) {
      return Primitives.call(primitive, arguments, this::apply);
    }
    if (callee instanceof Value.Symbolic) {
      return Primitives.symbolic(callee, arguments);
    }
    throw new Failure();
  }

  private static Value quote(Node datum) {
    if (datum.isList()) {
      return new Value.Items(datum.children().stream().map(Evaluator::quote).toList());
    }
    return NUMBER.matcher(datum.text()).matches()
        ? new Value.Num(new BigDecimal(datum.text()))
        : new Value.Word(datum.flat());
  }

  private String show(Value value) {
    step();
    if (value instanceof Value.Num number) {
      return number.value().toPlainString();
    } else if (value instanceof Value.Word word) {
      return word.spelling();
    } else if (value instanceof Value.Primitive primitive) {
      return "<" + primitive.name() + ">";
    } else if (value instanceof Value.Items list) {
      return list.items().stream().map(this::show).collect(joining(" ", "(", ")"));
    } else if (value instanceof Value.Symbolic symbolic) {
      return symbolic.call().stream().map(this::show).collect(joining(" ", "[", "]"));
    }
    return probe((Closure) value);
  }

  /** A function is known by what it gives for some arguments. */
  private String probe(Closure closure) {
    List<Value> arguments =
        IntStream.range(0, closure.parameters().size())
            .<Value>mapToObj(i -> new Value.Num(BigDecimal.valueOf(i + 7)))
            .toList();
    try {
      return "{" + show(apply(closure, arguments)) + "}";
    } catch (Failure failure) {
      return "{" + ERROR + "}";
    }
  }

  private void step() {
    if (++steps > STEPS_PER_FORM) {
      throw new OutOfSteps();
    }
  }
}
