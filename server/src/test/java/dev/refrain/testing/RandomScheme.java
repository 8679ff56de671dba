package dev.refrain.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Seeded Scheme programs that repeat themselves and are full of effects. Every expression gives an
 * integer, and no program fails or loops for ever unless a refactoring makes it.
 */
public final class RandomScheme {
  private static final String PRELUDE =
      """
      (use-modules (srfi srfi-11) (scheme lazy))
      (define total 0)
      (define cell (list 1))
      (define level (make-parameter 0))
      (define again #f)
      (define returns 0)
      (define (note n) (write n) (display " ") n)
      (define (tick!) (set! total (+ total 1)) total)
      (define (poke! n) (set-car! cell (modulo n 7)) n)
      (define (mark n) (call/cc (lambda (k) (set! again k) n)))
      (define (mix x y) (- (* 2 x) y))
      (define (either x y) (if (odd? x) x y))
      (define (same? x y) (if (eq? x y) 1 0))
      (define-syntax twice (syntax-rules () ((_ e) (begin e e))))
      (define-syntax bump! (syntax-rules () ((_ v) (begin (set! v (+ v 1)) v))))
      """;

  /**
   * E is an expression and V a variable. N stands for a new name, and B for an expression in its
   * scope.
   */
  private static final List<String> FORMS =
      List.of(
          "(+ E E)",
          "(- E E E)",
          "(+ E (* 3 E))",
          "(mix E E)",
          "(either E E)",
          "(note E)",
          "(poke! E)",
          "(max E (car cell))",
          "(if (odd? E) E E)",
          "(if (zero? V) E (- (quotient 60 V)))",
          "(or (and (even? E) E) E)",
          "(cond ((> E 3) E) ((memv E '(1 2)) => car) (else E))",
          "(case (modulo E 3) ((0) E) ((1) (note E) E) (else E))",
          "(begin (note E) (poke! E) E)",
          "(begin (when (odd? E) (note E) (tick!)) E)",
          "(begin (set! V (modulo E 9)) E)",
          "(begin (set! total (modulo E 9)) E)",
          "(let ((N E)) (note B) B)",
          "(let* ((N E) (N B)) B)",
          "((lambda (N) B) E)",
          "(let () (define N 2) (note B) B)",
          "(let ((later (lambda (N) B))) (tick!) (+ (later 1) (later 2)))",
          "(apply + (map (lambda (N) B) (list E E)))",
          "(do ((N 0 (+ N 1)) (turn 0 (+ turn 1))) ((= turn 2) B) (note B))",
          "(let loop ((N E) (left 2)) (if (zero? left) B (loop B (- left 1))))",
          "(let-values (((N other) (if (odd? E) (values E 1) (floor/ E 2)))) (+ other B))",
          "(call/cc (lambda (out) (+ E (if (odd? E) (out E) 0))))",
          "(dynamic-wind (lambda () (note -1)) (lambda () E) (lambda () (note -2)))",
          "(parameterize ((level E)) (+ (level) E))",
          "(let ((promise (delay E))) (tick!) (+ (force promise) (force promise)))",
          "(same? (list V) (list V))",
          "(twice E)");

  private static final List<String> LEAVES =
      List.of(
          "V",
          "V",
          "V",
          "V",
          "1",
          "2",
          "5",
          "total",
          "(car cell)",
          "(tick!)",
          "(level)",
          "(bump! V)",
          "(mark 3)");
  private static final List<String> NAMES = List.of("x", "y", "z", "a", "min");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\b[EVNB]\\b");

  private final Random random;

  private RandomScheme(long seed) {
    random = new Random(seed);
  }

  public static String program(long seed) {
    return new RandomScheme(seed * 0x9E3779B97F4A7C15L).program();
  }

  private String program() {
    long[] shapes = random.longs(2).toArray();
    StringBuilder text = new StringBuilder(PRELUDE);
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < 7; i++) {
      Random shape = new Random(shapes[random.nextInt(shapes.length)]);
      String site = expression(shape, 3, List.of("a", "b"));
      String body =
          switch (random.nextInt(4)) {
            case 0 -> "(note " + site + ") (+ a b)";
            case 1 -> "(+ " + expression(random, 1, List.of("a", "b")) + " " + site + ")";
            default -> site;
          };
      text.append("(define (f%d a b)\n  %s)\n".formatted(i, body));
      calls.append("  (note (f%d 0 %d)) (note (f%d %d 4))\n".formatted(i, i, i, i + 1));
    }
    return text
        + "(let ()\n"
        + calls
        + "  (set! returns (+ returns 1))\n  (if (and again (< returns 3)) (again returns)))\n";
  }

  /**
   * The shape's generator makes the same code at each site, but for the leaves that it leaves open.
   */
  private String expression(Random shape, int depth, List<String> variables) {
    boolean leaf = depth == 0 || (depth < 3 && shape.nextInt(4) == 0);
    if (leaf && !shape.equals(random) && shape.nextInt(5) == 0) {
      return expression(random, random.nextInt(4) / 3, variables);
    }
    String variable = pick(shape, variables);
    String name = pick(shape, NAMES);
    List<String> inner = new ArrayList<>(variables);
    inner.add(name);
    return PLACEHOLDER
        .matcher(pick(shape, leaf ? LEAVES : FORMS))
        .replaceAll(
            placeholder ->
                Matcher.quoteReplacement(
                    switch (placeholder.group()) {
                      case "V" -> variable;
                      case "N" -> name;
                      case "B" -> expression(shape, depth - 1, inner);
                      default -> expression(shape, depth - 1, variables);
                    }));
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
