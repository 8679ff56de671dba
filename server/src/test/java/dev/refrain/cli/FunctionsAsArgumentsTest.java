package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.refrain.Outcome;
import dev.refrain.testing.NoRejections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code learn} passes functions to functions, unless {@code --first-order} forbids it. */
@ExtendWith(NoRejections.class)
class FunctionsAsArgumentsTest extends Cli {
  private static final List<String> SHAPES =
      List.of(
          "(ring (dot 1 2 3) %s (turn 9 8 7))",
          "(box (line 4 5) (scale %s 6 6) red)", "(arc pi (half tau) (neg %s) 0 1)");

  /** Rows of three equal shapes. No two kinds of shape have a root in common. */
  private static List<String> rows() {
    List<String> programs = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      String shape = SHAPES.get(i % SHAPES.size());
      programs.add(shape.formatted("x" + i));
      programs.add(shape.formatted("y" + i));
      programs.add(
          ("(row (left " + shape + " gap) (mid " + shape + " gap) (right " + shape + " gap))")
              .formatted("a" + i, "b" + i, "c" + i));
    }
    return programs;
  }

  private Path corpus(List<String> programs) throws IOException {
    return folder.write("corpus.json", new Gson().toJson(programs));
  }

  @Test
  void aCorpusPassesALearnedFunction() throws IOException {
    assertThat(refrain("learn", corpus(rows()), "--json", "--max-abstractions", 4).done())
        .contains("(row (left (#0 #1) gap) (mid (#0 #2) gap) (right (#0 #3) gap))")
        .containsPattern("\\(fn_\\d fn_\\d a0 b0 c0\\)");
  }

  @Test
  void sourceFilesDoTooAndExpandBack() throws IOException {
    Path file = folder.write("a.rfn", String.join("\n", rows()) + "\n");
    refrain("learn", file, "--write", "--max-abstractions", 4).done();
    assertThat(Files.readString(file)).containsPattern("\\(\\S*row \\S*ring a0 b0 c0\\)");
    refrain("expand", file, "--write").done();
    assertThat(Files.readString(file).replaceAll("\\s+", " ")).contains(rows());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper", "best"})
  void firstOrderCallsNoParameter(String search) throws IOException {
    Outcome learned = refrain("learn", corpus(rows()), "--first-order", "--search", search);
    assertThat(learned.done()).contains("(ring (dot 1 2 3) #0 (turn 9 8 7))").doesNotContain("(#");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(lam (f%d $0))", // a lambda
        "(add %d)", // a partial call
        "g%d" // a name that is called elsewhere
      })
  void firstOrderPassesNoFunctionInACorpus(String function) throws IOException {
    List<String> programs = new ArrayList<>(List.of("(add p q)"));
    for (int i = 0; i < 4; i++) {
      programs.add("(top (fold " + function.formatted(i) + " (zero 0 1 2) (range 3 4 5)))");
      programs.add("(g%d z%<d)".formatted(i));
    }
    String enclosing = "\\(top \\(fold (#|\\(lam \\(#)";
    assertThat(refrain("learn", corpus(programs), "--max-arity", 1).done())
        .containsPattern("\\(top \\(fold ");
    Outcome learned = refrain("learn", corpus(programs), "--first-order");
    assertThat(learned.done()).contains("(zero 0 1 2)").doesNotContainPattern(enclosing);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.rfn", "a.scm"})
  void firstOrderHoldsForSourceFiles(String name) throws IOException {
    String code =
        """
        (define (report-%s items)
          (list 'summary
                (length (filter (lambda (item) (> (%<s item) 0)) items))
                (apply + (map (lambda (item) (* 100 (%<s item))) items))
                (if (null? items) 'none (%<s (car items)))))
        """;
    List<String> fields = List.of("price", "weight", "height");
    Path file =
        folder.write(
            name,
            IntStream.range(0, fields.size())
                .mapToObj(
                    i ->
                        "(define (%s item) (list-ref item %d))\n".formatted(fields.get(i), i)
                            + code.formatted(fields.get(i)))
                .collect(Collectors.joining("\n")));
    assertThat(refrain("learn", file).done()).contains("filter");
    refrain("learn", file, "--first-order", "--write").done();
    assertThat(Files.readString(file))
        .contains("(price item) 0", "(weight item) 0", "(height item) 0");
  }
}
