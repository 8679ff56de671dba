package dev.refrain.dialect.clojure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.refactor.inline.Expand;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.syntax.Node;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.RandomSelections;
import dev.refrain.testing.Runner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Edits programs with effects that a seed makes, and has Clojure run them before and after. */
@ExtendWith(NoRejections.class)
class RandomClojureTest {
  private static final int PROGRAMS = Integer.getInteger("refrain.programs", 12);
  private static final int EXTRACTIONS = 12;

  private static final String PRELUDE =
      """
      (ns main)
      (def ^:dynamic *d* 1)
      (def cell (atom 0))
      (defn say [x] (print x "") x)
      """;

  /** Each gives a small integer. E is an expression, and V one that sees a new x. */
  private static final List<String> SHAPES =
      List.of(
          "(+ E E)",
          "(mod (* E E) 7)",
          "(say E)",
          "(swap! cell + (mod E 3))",
          "(if (odd? E) E E)",
          "(do (say E) E)",
          "(or (when (even? E) E) E)",
          "(let [x E] (+ x V))",
          "(let [{:keys [k] :or {k 2}} {:k E}] (- k E))",
          "(let [[x y] [E E]] (max y V))",
          "(binding [*d* E] E)",
          "(let [p (delay E)] (+ E @p))",
          "(first (map #(+ % (say 1)) [E]))",
          "(count (take 1 (for [x [1 2]] V)))",
          "((fn [x] V) E)",
          "(-> E (+ E) say (- E))",
          "(->> E (+ E) say (- E))",
          "(cond-> E (odd? E) (+ E))",
          "(loop [i 0 x E] (if (< i 2) (recur (inc i) V) x))",
          "(try (quot 9 E) (catch ArithmeticException e E))",
          "(case (int (mod E 2)) 0 E E)",
          "(.length (str E))",
          "(let [s (str E)] (.indexOf s \"1\"))",
          "(:a {:a E :b E})",
          "(Math/abs (long E))");

  @TempDir Path scratch;

  /** The shape comes from one source and the leaves from another, so that copies can differ. */
  private static String expression(Random shapes, Random leaves, int depth, boolean hasX) {
    if (depth == 0 || shapes.nextInt(7) == 0) {
      Random source = shapes.nextInt(5) == 0 ? leaves : new Random(shapes.nextLong());
      List<String> all = List.of("a", hasX ? "x" : "b", "*d*", "@cell", "(say 5)", "0", "2", "3");
      return all.get(source.nextInt(all.size()));
    }
    return Pattern.compile("\\b[EV]\\b")
        .matcher(SHAPES.get(shapes.nextInt(SHAPES.size())))
        .replaceAll(
            hole -> expression(shapes, leaves, depth - 1, hasX || hole.group().equals("V")));
  }

  private static Program program(Random random) {
    StringBuilder text = new StringBuilder(PRELUDE);
    long shape = random.nextLong();
    for (int i = 0; i < 3; i++) {
      text.append(
          "(defn- f%d [a b]\n  %s)\n"
              .formatted(i, expression(new Random(shape), random, 3, false)));
      text.append("(prn (f%d (say %d) @cell) @cell)\n".formatted(i, i));
    }
    return Fixture.of("-- main.clj --\n" + text).program();
  }

  @Test
  void learningExtractingAndExpandingKeepTheOutput() throws Exception {
    Runner.CLOJURE.assumeInstalled();
    List<Path> folders = new ArrayList<>();
    int learned = 0;
    int functions = 0;
    int variables = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Random random = new Random(seed * 7919L);
      Program original = program(random);
      Options options =
          new Options(
              null,
              Options.DEFAULT_WRITTEN_ARITY,
              Options.DEFAULT_DIFFERENCES,
              List.of(),
              true,
              List.of(),
              Set.of());
      Change learning =
          Approach.learn(original, options, Goal.DEFAULT, Progress.NONE, Cancellation.NEVER)
              .change();
      learned += learning.isEmpty() ? 0 : 1;
      Program extracted = original;
      for (int i = 0; i < EXTRACTIONS; i++) {
        Program before = extracted;
        extracted = RandomSelections.extract(before, random).apply(before);
        if (count(extracted, "defn-") > count(before, "defn-")) {
          functions++;
        } else if (count(extracted, "let") > count(before, "let")) {
          variables++;
        }
      }
      for (Program version :
          List.of(
              original,
              learning.apply(original),
              extracted,
              Expand.all(extracted).apply(extracted))) {
        Folder folder = new Folder(scratch.resolve("version" + folders.size()));
        folder.write("main.clj", version.sources().get(0).text());
        folders.add(folder.root());
      }
    }
    List<Outcome> outcomes = Runner.CLOJURE.run("main.clj", folders);
    for (int i = 0; i < folders.size(); i++) {
      assertThat(outcomes.get(i).done())
          .as("%s", Files.readString(folders.get(i).resolve("main.clj")))
          .isNotBlank()
          .isEqualTo(outcomes.get(i - i % 4).done());
    }
    assertThat(learned).isGreaterThan(PROGRAMS / 4);
    // Each kind gets half of the selections, many of which are no expression at all.
    assertThat(functions).as("functions extracted").isGreaterThan(PROGRAMS * EXTRACTIONS / 6);
    assertThat(variables).as("variables extracted").isGreaterThan(PROGRAMS * EXTRACTIONS / 6);
  }

  /** Any whole body can become a function, so there a refusal is a fault. */
  @Test
  void noBodyIsRefused() {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Program program = program(new Random(seed * 7919L));
      for (Entry entry : program.entries()) {
        Node body = entry.datum().child(entry.datum().size() - 1);
        if (entry.datum().head().equals("defn-") && body.isList()) {
          assertThat(
                  ExtractFunction.of(
                      program,
                      new Options(null, 4, List.of()),
                      entry.locate(body.span()),
                      Cancellation.NEVER))
              .isNotEmpty();
        }
      }
    }
  }

  private static int count(Program program, String word) {
    return program.sources().get(0).words().getOrDefault(word, 0);
  }
}
