package dev.refrain.dialect.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.ide.Formatter;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.inline.Expand;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.inline.InlineVariable;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import dev.refrain.text.Problem;
import dev.refrain.text.TextEdit;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A language for one test, with the ending {@code .x}. Each action gives the code's new text. */
record Language(String lines) {
  static final String FN = "definition (fn NAME [PARAMETER ...] BODY)\n";
  static final Language PURE = new Language(FN + "effects no\n");
  static final Language EFFECTS = new Language("definition (fn NAME [PARAMETER ...] BODY ...)\n");

  private static final Options OPTIONS = new Options(null, 4, List.of());

  Language with(String... more) {
    return new Language(lines + String.join("\n", more) + "\n");
  }

  Fixture fixture(String code) {
    return Fixture.of(
        "-- x.dialect --\ndialect 1\nlanguage x\nfiles .x\n" + lines + "-- a.x --\n" + code);
  }

  /** The text after a change, on one line. */
  private String after(String code, Function<Fixture, Change> action) {
    Fixture fixture = fixture(code);
    String text = action.apply(fixture).text(fixture.program(), fixture.cursor().path());
    return text.strip().replaceAll("\\s+", " ");
  }

  String learn(String code) {
    return after(
        code,
        it ->
            Approach.learn(it.program(), OPTIONS, Goal.DEFAULT, Progress.NONE, Cancellation.NEVER)
                .change());
  }

  String extract(String code) {
    return after(code, Language::extraction);
  }

  List<String> extractedLines(String code) {
    Fixture fixture = fixture(code);
    return extraction(fixture).text(fixture.program(), fixture.cursor().path()).lines().toList();
  }

  private static Change extraction(Fixture it) {
    return ExtractFunction.of(it.program(), OPTIONS, it.cursor(), Cancellation.NEVER)
        .get(0)
        .change();
  }

  String extractVariable(String code) {
    return after(code, it -> ExtractVariable.of(it.program(), it.cursor()).change());
  }

  String inline(String code) {
    return after(code, it -> Inline.one(it.program(), it.cursor()).change());
  }

  String inlineAll(String code) {
    return after(code, it -> Inline.all(it.program(), it.cursor()).change());
  }

  String inlineVariable(String code) {
    return after(code, it -> InlineVariable.at(it.program(), it.cursor()).change());
  }

  String expand(String code) {
    return after(code, it -> Expand.all(it.program()));
  }

  String renameToNew(String code) {
    return rename(code, "new");
  }

  String rename(String code, String name) {
    return after(code, it -> Rename.to(it.program(), it.cursor(), name));
  }

  String format(String code) {
    Fixture fixture = fixture(code);
    return TextEdit.apply(code, Formatter.document(fixture.program(), fixture.cursor().path()));
  }

  List<String> errors(String code) {
    Fixture fixture = fixture(code);
    Program program = fixture.program();
    return Diagnostics.of(program, fixture.cursor().path()).stream().map(Problem::message).toList();
  }

  void refuses(BiConsumer<Language, String> action, String code, String reason) {
    assertThatThrownBy(() -> action.accept(this, code))
        .isExactlyInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  void learnsNothing(String code) {
    assertThat(learn(code)).isEqualTo(code.strip().replaceAll("\\s+", " "));
  }
}
