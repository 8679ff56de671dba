package dev.refrain.testing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes random expressions, each on one line with single blanks between its parts.
 *
 * <p>A motif is a seed: an expression grown from it has the same shape every time, apart from its
 * holes and the names of its variables. That plants repeats.
 */
final class RandomCode {
  /** What an expression is meant to give. Shadowing sometimes spoils that, which makes errors. */
  enum Sort {
    NUMBER,
    LIST,
    /** From a number to a number. */
    FUNCTION
  }

  /**
   * A name in scope.
   *
   * @param sort null if it is only ever called
   * @param parameters if it is a defined function, which gives a number
   */
  record Name(String text, @Nullable Sort sort, @Nullable List<Sort> parameters) {}

  /** Few, so that they clash; some are the names of primitives and definitions too. */
  private static final List<String> LOCALS =
      List.of("x", "y", "n", "x", "y", "xs", "x2", "min", "k0", "größe");

  private static final List<String> FAILING =
      List.of("(car '())", "(/ 1 0)", "(error 1)", "(cdr 5)");

  private final Random free;
  private final Random shape;
  private final List<Long> motifs;

  /** The names that the shape may use, and all that are in scope. */
  private final List<Name> own;

  private final List<Name> scope;

  RandomCode(Random random, List<Long> motifs, List<Name> scope) {
    this(random, random, motifs, scope, scope);
  }

  private RandomCode(
      Random free, Random shape, List<Long> motifs, List<Name> own, List<Name> scope) {
    this.free = free;
    this.shape = shape;
    this.motifs = motifs;
    this.own = own;
    this.scope = scope;
  }

  /** So many distinct names for variables. */
  static List<String> locals(Random random, int count) {
    return Stream.generate(() -> pick(random, LOCALS)).distinct().limit(count).toList();
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String of(Sort sort, int depth) {
    boolean inMotif = !shape.equals(free);
    if (inMotif && depth < 2 && shape.nextInt(6) == 0) {
      return new RandomCode(free, motifs, scope)
          .of(sort, free.nextInt(3) == 0 ? 2 : free.nextInt(2));
    }
    if (!inMotif && sort == Sort.NUMBER && depth > 1 && free.nextInt(3) == 0) {
      return new RandomCode(free, new Random(pick(free, motifs)), motifs, List.of(), scope)
          .number(2);
    }
    return switch (sort) {
      case NUMBER -> number(depth);
      case LIST -> list(depth);
      case FUNCTION -> function(depth);
    };
  }

  private String number(int depth) {
    if (depth <= 0) {
      return variable(Sort.NUMBER, "0", "1", "2", "3", "1.0", "-4", "pi");
    }
    Supplier<String> inner = () -> of(Sort.NUMBER, depth - 1);
    return switch (shape.nextInt(16)) {
      case 0, 1 ->
          form(pick(shape, List.of("+", "-", "*", "max", "min")), inner.get(), inner.get());
      case 2 ->
          form("draw", inner.get(), of(pick(shape, List.of(Sort.values())), depth - 1), data());
      case 3 -> form("if", form("<", inner.get(), inner.get()), inner.get(), inner.get());
      case 4, 5, 6 -> guard(depth - 1);
      case 7, 8 -> let(depth - 1);
      case 9 ->
          form(
              "let",
              pick(free, List.of("((+ -))", "((* +))", "((max min) (min max))")),
              inner.get());
      case 10 -> form(of(Sort.FUNCTION, depth - 1), inner.get());
      case 11 -> form("length", of(Sort.LIST, depth - 1));
      default -> call(depth - 1);
    };
  }

  /** A branch that would fail if it were evaluated before its test. */
  private String guard(int depth) {
    String list = of(Sort.LIST, 0);
    String number = of(Sort.NUMBER, 0);
    String other = of(Sort.NUMBER, depth);
    return switch (shape.nextInt(5)) {
      case 0 -> form("if", form("null?", list), other, form("car", list));
      case 1 -> form("or", form("and", form("pair?", list), form("car", list)), other);
      case 2 ->
          form("cond", form(form("=", number, "0"), "1"), form("else", form("/", other, number)));
      case 3 -> form("if", form(">", number, "100"), pick(free, FAILING), other);
      default -> form("car", form("list", other, form("lambda", "()", pick(free, FAILING))));
    };
  }

  private String let(int depth) {
    boolean sequential = shape.nextBoolean();
    RandomCode inner = this;
    List<String> bindings = new ArrayList<>();
    for (String name : locals(free, 1 + shape.nextInt(2))) {
      Sort sort = pick(shape, List.of(Sort.NUMBER, Sort.NUMBER, Sort.LIST, Sort.FUNCTION));
      bindings.add(form(name, (sequential ? inner : this).of(sort, depth)));
      inner = inner.with(name, sort);
    }
    return form(
        sequential ? "let*" : "let",
        form(bindings),
        inner.of(Sort.NUMBER, depth + shape.nextInt(2)));
  }

  private String call(int depth) {
    List<Name> functions = own.stream().filter(name -> name.parameters != null).toList();
    if (functions.isEmpty()) {
      return form("+", of(Sort.NUMBER, depth), of(Sort.NUMBER, depth), of(Sort.NUMBER, 0));
    }
    Name callee = pick(shape, functions);
    List<String> parts = new ArrayList<>(List.of(callee.text));
    for (Sort sort : requireNonNull(callee.parameters)) {
      parts.add(free.nextInt(12) == 0 ? pick(free, FAILING) : of(sort, depth));
    }
    return form(parts);
  }

  private String list(int depth) {
    return switch (depth <= 0 ? 0 : shape.nextInt(4)) {
      case 0 -> variable(Sort.LIST, "'()", "'()", "'(1 2)", "(quote (3))");
      case 1 -> form("cons", of(Sort.NUMBER, depth - 1), of(Sort.LIST, depth - 1));
      default -> form("map", of(Sort.FUNCTION, depth), of(Sort.LIST, depth - 1));
    };
  }

  private String function(int depth) {
    if (shape.nextInt(3) == 0) {
      return variable(Sort.FUNCTION, "sin");
    }
    String name = pick(free, LOCALS);
    return form("lambda", form(name), with(name, Sort.NUMBER).of(Sort.NUMBER, depth));
  }

  /** Data that looks like code, and must never be taken for it. */
  private String data() {
    return pick(shape, List.of("'(+ x 1)", "'x", "'(f0 k0 y)", "\"x;(f0)\"", "#t", "\"λ😀\""));
  }

  /** Draws as many numbers whatever is in scope, so that a motif keeps its shape. */
  private String variable(Sort sort, String... literals) {
    List<Name> names = own.stream().filter(name -> name.sort == sort).toList();
    int choice = shape.nextInt(1 << 20);
    return names.isEmpty() || choice % 4 == 0
        ? literals[choice / 4 % literals.length]
        : names.get(Math.max(0, names.size() - 1 - choice / 4 % 3)).text;
  }

  RandomCode with(String text, Sort sort) {
    Name name = new Name(text, sort, null);
    UnaryOperator<List<Name>> bind =
        names ->
            Stream.concat(names.stream().filter(it -> !it.text.equals(text)), Stream.of(name))
                .toList();
    return new RandomCode(free, shape, motifs, bind.apply(own), bind.apply(scope));
  }

  static String form(String... parts) {
    return form(List.of(parts));
  }

  static String form(List<String> parts) {
    return "(" + String.join(" ", parts) + ")";
  }
}
