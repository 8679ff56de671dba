package dev.refrain.benchmarks.judge;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Runs circuits and drawings. A figure is a list of segments, each the x and y of its two ends, or
 * of circles, each its centre and its radius.
 */
final class Machine {
  private record Figure(List<double[]> marks) {}

  private interface Callable extends Function<List<Object>, Object> {}

  private final Map<String, Datum> definitions = new HashMap<>();

  /** The forms that define nothing. */
  final List<Datum> programs = new ArrayList<>();

  Machine(String source) {
    for (Datum form : Datum.ofSource(source)) {
      if (form.head().equals("define")) {
        definitions.put(form.item(1).isWord() ? form.item(1).word() : form.item(1).head(), form);
      } else {
        programs.add(form);
      }
    }
  }

  List<double[]> draw(Datum program) {
    return ((Figure) run(program, Map.of())).marks;
  }

  Object run(Datum code, Map<String, Object> locals) {
    if (code.isWord()) {
      return locals.containsKey(code.word()) ? locals.get(code.word()) : global(code.word());
    }
    if (code.head().equals("lambda")) {
      return function(code.item(1).items(), code.item(2), locals);
    }
    return ((Callable) run(code.item(0), locals))
        .apply(code.tail().stream().map(operand -> run(operand, locals)).toList());
  }

  private Callable function(List<Datum> parameters, Datum body, Map<String, Object> around) {
    return arguments -> {
      Map<String, Object> locals = new HashMap<>(around);
      for (int i = 0; i < parameters.size(); i++) {
        locals.put(parameters.get(i).word(), arguments.get(i));
      }
      return run(body, locals);
    };
  }

  private Object global(String name) {
    Datum definition = definitions.get(name);
    if (definition != null) {
      return definition.item(1).isWord()
          ? run(definition.item(2), Map.of())
          : function(definition.item(1).tail(), definition.item(2), Map.of());
    }
    return switch (name) {
      case "pi" -> Math.PI;
      case "empt" -> new Figure(List.of());
      case "l" -> new Figure(List.of(new double[] {0, 0, 1, 0}));
      case "c" -> new Figure(List.of(new double[] {0, 0, 0.5}));
      case "r" -> rectangle(1, 1);
      default ->
          name.matches("-?[.\\d]+")
              ? (Object) Double.valueOf(name)
              : (Callable) arguments -> primitive(name, arguments);
    };
  }

  private static Object primitive(String name, List<Object> arguments) {
    double[] n = arguments.stream().mapToDouble(it -> it instanceof Double d ? d : 0).toArray();
    return switch (name) {
      case "NOT" -> !(Boolean) arguments.get(0);
      case "AND" -> !arguments.contains(false);
      case "OR" -> arguments.contains(true);
      case "+" -> n[0] + n[1];
      case "-" -> n[0] - n[1];
      case "*" -> n[0] * n[1];
      case "/" -> n[0] / n[1];
      case "pow" -> Math.pow(n[0], n[1]);
      case "max" -> Math.max(n[0], n[1]);
      case "sin" -> Math.sin(n[0]);
      case "cos" -> Math.cos(n[0]);
      case "tan" -> Math.tan(n[0]);
      case "r_s" -> rectangle(n[0], n[1]);
      case "M" -> {
        AffineTransform transform = AffineTransform.getTranslateInstance(n[2], n[3]);
        transform.rotate(n[1]);
        transform.scale(n[0], n[0]);
        yield transform;
      }
      case "T" -> moved((Figure) arguments.get(0), (AffineTransform) arguments.get(1));
      case "C" ->
          new Figure(arguments.stream().flatMap(it -> ((Figure) it).marks.stream()).toList());
      case "repeat" -> {
        List<double[]> marks = new ArrayList<>();
        Figure copy = (Figure) arguments.get(0);
        for (int i = 0; i < Math.round(n[1]); i++) {
          marks.addAll(copy.marks);
          copy = moved(copy, (AffineTransform) arguments.get(2));
        }
        yield new Figure(marks);
      }
      default -> throw new Rejected("the judge cannot run '" + name + "'");
    };
  }

  private static Figure rectangle(double width, double height) {
    double x = width / 2;
    double y = height / 2;
    return new Figure(
        List.of(
            new double[] {-x, -y, x, -y},
            new double[] {x, -y, x, y},
            new double[] {x, y, -x, y},
            new double[] {-x, y, -x, -y}));
  }

  private static Figure moved(Figure figure, AffineTransform transform) {
    List<double[]> marks = new ArrayList<>();
    for (double[] mark : figure.marks) {
      double[] image = new double[mark.length];
      transform.transform(mark, 0, image, 0, mark.length / 2);
      if (mark.length == 3) {
        image[2] = mark[2] * Math.sqrt(Math.abs(transform.getDeterminant()));
      }
      marks.add(image);
    }
    return new Figure(marks);
  }
}
