package dev.refrain.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Equations;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Terms, patterns and equations from {@code .rfn} text. */
public final class Terms {
  private Terms() {}

  public static List<Term> terms(String text) {
    Program program = Fixture.of(text).program();
    assertThat(program.entries()).allMatch(entry -> entry.isSound());
    return program.entries().stream().map(entry -> entry.expr().term()).toList();
  }

  public static Term term(String text) {
    return terms(text).get(0);
  }

  /** A pattern whose holes are written {@code ?name}. */
  public static Abstraction pattern(String text) {
    return new Abstraction(rules("pattern: " + text + " => 0").get(0).left());
  }

  public static List<Rule> rules(String text) {
    return rules(text, Fixture.of("").program());
  }

  public static List<Rule> rules(String text, Program program) {
    Equations equations =
        Equations.of(RuleFile.parse(text, Dialects.RFN.lexicon()), program.lowering());
    assertThat(equations.problems()).isEmpty();
    return equations.rules();
  }

  /** So many small first-order programs over so few symbols that much repeats. */
  public static String randomCorpus(Random random, int programs, int depth) {
    return Stream.generate(() -> randomCall(random, depth))
        .limit(programs)
        .collect(Collectors.joining("\n"));
  }

  private static String randomCall(Random random, int depth) {
    return switch (random.nextInt(4)) {
      case 0 -> "(g " + randomOperand(random, depth) + ")";
      case 1 -> "(* " + randomOperand(random, depth) + " " + randomOperand(random, depth) + ")";
      default -> "(+ " + randomOperand(random, depth) + " " + randomOperand(random, depth) + ")";
    };
  }

  private static String randomOperand(Random random, int depth) {
    return depth <= 1 || random.nextInt(4) == 0
        ? List.of("0", "1", "a").get(random.nextInt(3))
        : randomCall(random, depth - 1);
  }
}
