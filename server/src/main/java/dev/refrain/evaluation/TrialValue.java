package dev.refrain.evaluation;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.program.Dialects;
import dev.refrain.rewrite.print.Printer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A value to try for a variable, and the code that has it. */
record TrialValue(Code written, Object value) {
  private static final CodeBuilder BUILDER = Dialects.RFN.builder();

  /** The plainest of each type come first. The numbers are exact in floating point. */
  private static final Map<Class<?>, List<TrialValue>> BY_TYPE =
      Map.of(
          Boolean.class,
          List.of(primitive("#t"), primitive("#f")),
          Double.class,
          Stream.of("2", "3", "5", "1", "0", "-1", "4", "0.5", "-2.5", "7", "1.25", "-6", "100")
              .map(TrialValue::primitive)
              .toList(),
          Transform.class,
          Stream.of("1 0 2 0", "2 0 0 0", "1 1 0 0", "1 0 0 3", "0.5 2 1 -3")
              .map(TrialValue::transform)
              .toList(),
          Figure.class,
          List.of(
              primitive("l"),
              primitive("c"),
              primitive("r"),
              call("r_s", primitive("1"), primitive("3")),
              call("T", primitive("c"), transform("1 0 2 1")),
              call("T", primitive("l"), transform("2 1 1 3"))),
          Procedure.class,
          List.of(section("+", "1"), section("*", "3"), section("-", "5"), section("max", "2")));

  String code() {
    return Printer.flat(written.allTokens());
  }

  static List<TrialValue> of(Class<?> type) {
    return BY_TYPE.getOrDefault(type, List.of());
  }

  /** The type, of those that have examples, that a value has. */
  static Class<?> typeOf(Object value) {
    return BY_TYPE.keySet().stream()
        .filter(it -> it.isInstance(value))
        .findAny()
        .orElse(Unknown.class);
  }

  private static TrialValue primitive(String name) {
    return new TrialValue(Code.atom(name), PrimitiveValues.named(name));
  }

  private static TrialValue transform(String numbers) {
    return call(
        "M", Stream.of(numbers.split(" ")).map(TrialValue::primitive).toArray(TrialValue[]::new));
  }

  private static TrialValue call(String name, TrialValue... arguments) {
    List<Code> codes = Stream.of(arguments).map(TrialValue::written).toList();
    List<Object> values = Stream.of(arguments).map(TrialValue::value).toList();
    Object value = ((Procedure) PrimitiveValues.named(name)).call(values, 0);
    return new TrialValue(BUILDER.call(name, codes), value);
  }

  private static TrialValue section(String operator, String number) {
    Variable x = new Variable("x");
    Procedure function =
        (arguments, depth) -> {
          PrimitiveValues.checkCount("a lambda", 1, arguments);
          return call(operator, primitive(number), new TrialValue(Code.use(x), arguments.get(0)))
              .value;
        };
    Code body = BUILDER.call(operator, List.of(Code.atom(number), Code.use(x)));
    return new TrialValue(BUILDER.function(List.of(x), body), function);
  }
}
