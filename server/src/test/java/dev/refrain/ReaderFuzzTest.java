package dev.refrain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.corpus.Corpus;
import dev.refrain.corpus.CorpusLearning;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Equations;
import dev.refrain.dialect.Source;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.RuleFile;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Feeds every reader mutated input. {@code -Drefrain.fuzz=100000} sets how many each one gets. */
class ReaderFuzzTest {
  private static final int INPUTS = Integer.getInteger("refrain.fuzz", 1_500);
  private static final Path FILE = Path.of("fuzz");
  private static final Map<String, String> SAMPLES = Folder.CHECKOUT.folder("samples").contents();

  private static final List<String> TOKENS =
      List.of(
          ("( ) [ ] { } \" \\ ' ` , ,@ ; # #| |# #; #( #u8( #\\ #\\( #! !# #: | . ... : // => <=> ?x $0 $9"
                  + " $99999999999 #0 -0 1e999 \n \r \r\n \t \f \0 \u00A0 \u2028 \uFEFF é 😀 \uD83D \n( () null"
                  + " #{ }# #} #<<E \nE\n #> <# #+ #!eof _\" \\x41; #0= #!fold-case"
                  + " define lambda lam λ let let* if cond else quote when do case set! letrec")
              .split(" "));

  private static final List<String> CODE =
      List.of(
          "#| a #| b |# |#\n(define f (lambda (x . y) [cond ((p x) => g) (else '(a \"b\\\"\"))]))",
          "(let* ((a 1) (b #;(c) a))\r\n\t(and a (or b (quote z)) \"two\nlines\"))\r(let l ((i 0)) i)");

  private static final List<String> CORPORA =
      List.of(
          "[\"(lam (f $0 (g 1.0)))\",\n \"(a (lam (lam $1)) ' ')\"]",
          "{\"DSL\": {\"productions\": []}, \"frontiers\": [{\"task\": \"t\", \"programs\":"
              + " [{\"program\": \"(lambda (#(lambda (+ $0 1)) '(' $0))\"}]}]}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "refrain",
        "kanata",
        "Corpus",
        "Stitch",
        "R7rs",
        "Guile",
        "LilyPond",
        "Chez",
        "Chicken",
        "ScriptFu",
        "Clojure",
        "EmacsLisp",
        "EmacsLispCr"
      })
  void treesAreLosslessAndReparsingEqualsParsing(String grammar) {
    Dialect declared = Dialects.BUILT_IN.withId(grammar);
    Lexicon lexicon = declared == null ? Lexicon.of(grammar) : declared.lexicon();
    fuzz(
        code(),
        (before, text) -> {
          SyntaxTree tree = SyntaxTree.parse(text, lexicon);
          assertThat(print(tree)).isEqualTo(text);
          assertWithin(text, tree.problems());
          assertThat(describe(SyntaxTree.parse(before, lexicon).reparse(text)))
              .isEqualTo(describe(tree));
          assertThat(describe(tree.reparse(before)))
              .isEqualTo(describe(SyntaxTree.parse(before, lexicon)));
        });
  }

  @Test
  void aDialectReadsAnEditedFileAsItReadsANewOne() {
    for (Dialect dialect : Dialects.ALL) {
      fuzz(
          code(),
          (before, text) -> {
            Source old = dialect.read(Map.of(FILE, before), path -> null).get(0);
            SyntaxTree edited = dialect.read(Map.of(FILE, text), path -> old).get(0).tree();
            SyntaxTree fresh = dialect.read(Map.of(FILE, text), path -> null).get(0).tree();
            assertThat(describe(edited)).isEqualTo(describe(fresh));
            assertThat(edited.lexicon()).isEqualTo(fresh.lexicon());
            assertThat(edited.hiddenNames()).isEqualTo(fresh.hiddenNames());
          });
    }
  }

  @Test
  void anyTreeLowers() {
    for (Dialect language : Dialects.ALL) {
      fuzz(
          code(),
          (before, text) -> assertWithin(text, Diagnostics.of(program(language, text), FILE)));
    }
  }

  @Test
  void equationsAreReadOrFaulted() {
    List<String> seeds = samples(".rewrites");
    seeds.add("unit: (T ?f (M 1 0)) <=> ?f // why\r\nbeta: (lambda (x) (?f x)) => \"a:b\"");
    fuzz(
        seeds,
        (before, text) -> {
          assertWithin(text, CorpusLearning.equations(text).problems());
          for (Dialect language : Dialects.ALL) {
            RuleFile file = RuleFile.parse(text, language.lexicon());
            assertWithin(text, Equations.of(file, program(language, "").lowering()).problems());
          }
        });
  }

  @Test
  void settingsAreReadOrFaulted() {
    List<String> seeds = samples(".json");
    seeds.add(
        "{\"exclude\": [\"a/**\"], \"scope\": \"openFiles\", \"maxArity\": 2, \"minSavings\": 1}");
    fuzz(seeds, (before, text) -> assertWithin(text, Dialects.BUILT_IN.settings(text).problems()));
  }

  @Test
  void corporaAreReadOrRefusedWithAPlace() {
    fuzz(CORPORA, (before, text) -> readCorpus("c.json", text));
    fuzz(
        List.of("(list (lambda (@ f $0)) (λ (+ $0 1))) ; two\n(g 2)"),
        (before, text) -> readCorpus("c.bab", text));
  }

  private static void readCorpus(String name, String text) {
    try {
      assertThat(Corpus.read(name, text).tasks()).noneMatch(List::isEmpty);
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).containsPattern("^c\\.\\w+:\\d+:\\d+: ");
    }
  }

  /** Checks each text with the one it was made from. Mutations pile up, a few at a time. */
  private static void fuzz(List<String> seeds, BiConsumer<String, String> check) {
    Random random = new Random(1);
    String text = "";
    for (int i = 0; i < INPUTS; i++) {
      String before = i % 5 == 0 ? seeds.get(random.nextInt(seeds.size())) : text;
      text = mutate(before, random);
      try {
        check.accept(before, text);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("input " + i + ":\n" + text + "\nmade from:\n" + before, failure);
      }
    }
  }

  private static String mutate(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 40));
    String token = TOKENS.get(random.nextInt(TOKENS.size()));
    String middle =
        switch (random.nextInt(6)) {
          case 0 -> "";
          case 1 -> token;
          case 2 -> text.substring(start, end).repeat(2);
          case 3 -> " (" + token + " " + text.substring(start, end) + ") ";
          case 4 -> (char) random.nextInt(128) + text.substring(start, end);
          default -> token + text.substring(start, end);
        };
    return text.substring(0, start) + middle + (random.nextInt(50) == 0 ? "" : text.substring(end));
  }

  /**
   * The text from the forms and their leaves, with nothing but white space taken from the input.
   */
  private static String print(SyntaxTree tree) {
    StringBuilder out = new StringBuilder();
    for (PlacedForm placed : tree.forms()) {
      out.append(space(tree, tree.text().substring(out.length(), placed.offset())));
      StringBuilder form = new StringBuilder(placed.form().text());
      Node datum = placed.form().datum();
      if (datum != null) {
        datum.forEach(
            node -> form.replace(node.start(), node.start() + node.text().length(), node.text()));
      }
      out.append(form);
    }
    return out + space(tree, tree.text().substring(out.length()));
  }

  private static String space(SyntaxTree tree, String gap) {
    String comma = tree.lexicon().grammar().equals("Clojure") ? "," : "";
    return gap.replaceAll("[^\\x00- \\p{Z}\\uFEFF" + comma + "]", "");
  }

  private static List<String> describe(SyntaxTree tree) {
    return tree.forms().stream()
        .map(
            it ->
                it.span()
                    + " "
                    + it.broken()
                    + it.form().datum()
                    + it.form().comments()
                    + it.form().problems())
        .toList();
  }

  private static void assertWithin(String text, List<Problem> problems) {
    assertThat(problems).allMatch(problem -> problem.span().end() <= text.length());
  }

  private static Program program(Dialect language, String text) {
    Source source = new Source(FILE, SyntaxTree.parse(text, language.lexicon()));
    return Program.of(
        language, Map.of("when", FormKind.LAZY, "do", FormKind.OPAQUE), List.of(source));
  }

  private static List<String> code() {
    List<String> seeds = new ArrayList<>(CODE);
    Dialects.ALL.forEach(
        language -> language.extensions().forEach(ending -> seeds.addAll(samples(ending))));
    return seeds;
  }

  private static List<String> samples(String ending) {
    List<String> texts = new ArrayList<>();
    SAMPLES.forEach(
        (name, text) -> {
          if (name.endsWith(ending)) {
            texts.add(text);
          }
        });
    return texts;
  }
}
