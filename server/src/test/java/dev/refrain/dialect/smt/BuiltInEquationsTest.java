package dev.refrain.dialect.smt;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Outcome;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Section;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.RuleFile;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.Runner;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Has Z3 prove each built-in equation, at each of some sorts at which Refrain would apply it. */
class BuiltInEquationsTest {
  private static final String SORTS =
      """
      -- sorts.smt2 --
      (declare-sort Thing 0)
      (declare-fun f (Thing (_ BitVec 1) (_ BitVec 5) (_ FloatingPoint 3 4) RoundingMode) Bool)
      (declare-fun g ((Array Int Real) (Array Thing Bool) (Array (_ BitVec 5) (_ BitVec 5))) Bool)
      """;
  private static final Program PROGRAM = Fixture.of(SORTS).program();

  @TempDir Path scratch;

  static Stream<String> equations() {
    return PROGRAM.dialect().file().rows(Section.EQUATIONS).stream().map(Line::text);
  }

  @ParameterizedTest
  @MethodSource("equations")
  void eachHolds(String equation) throws Exception {
    assertThat(verdicts(equation)).isNotEmpty().containsOnly("unsat");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e: (fp.add ?r ?a (fp.add ?r ?b ?c)) => (fp.add ?r (fp.add ?r ?a ?b) ?c)",
        "e: str.++ associates and commutes",
        "e: - associates",
        "e: (not (fp.lt ?a ?b)) => (fp.geq ?a ?b)"
      })
  void aFalseOneIsCaught(String equation) throws Exception {
    assertThat(verdicts(equation)).contains("sat");
  }

  private List<String> verdicts(String equation) throws Exception {
    Runner.Z3.assumeInstalled();
    RuleFile file = RuleFile.parse(spelledOut(equation), PROGRAM.dialect().lexicon());
    assertThat(file.problems()).isEmpty();
    Set<String> queries = new LinkedHashSet<>();
    for (RuleFile.Line line : file.lines()) {
      Node left = requireNonNull(line.left().form().datum());
      Node right = requireNonNull(line.right().form().datum());
      for (Lowering instance : PROGRAM.lowering().instances(left, right)) {
        String variables =
            ((SmtLowering) instance)
                .added().values().stream()
                    .map(
                        it ->
                            "(declare-const %s %s)"
                                .formatted(it.spelling(), requireNonNull(it.rank()).result()))
                    .collect(joining());
        queries.add(
            "(declare-sort Thing 0)%s(assert (not (= %s %s)))(check-sat)(reset)"
                .formatted(variables, left.flat(), right.flat()));
      }
    }
    return Outcome.of(scratch, String.join("\n", queries), "z3", "-in", "-T:120")
        .done()
        .lines()
        .toList();
  }

  /** A law as the equations that it stands for. */
  private static String spelledOut(String equation) {
    Matcher law =
        Pattern.compile("\\S+ (\\S+) associates( and commutes)?").matcher(equation.strip());
    if (!law.matches()) {
      return equation;
    }
    String lines =
        "right: (@ ?a (@ ?b ?c)) => (@ ?a ?b ?c)\nleft: (@ (@ ?a ?b) ?c) => (@ ?a ?b ?c)\n";
    return (lines + (law.group(2) == null ? "" : "swap: (@ ?a ?b) => (@ ?b ?a)"))
        .replace("@", law.group(1));
  }
}
