package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.program.Program;
import dev.refrain.testing.Evaluator;
import dev.refrain.testing.Meaning;
import dev.refrain.testing.RandomPrograms;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random edits, requests and applied actions. {@code -Drefrain.soak=10000} sets how many. */
class SoakTest {
  private static final int STEPS = Integer.getInteger("refrain.soak", 400);
  private static final int STEPS_PER_PROJECT = 50;
  private static final long MOST_GROWTH_BYTES = 16 << 20;

  private final Random random = new Random(7);
  private int applied;

  @Test
  void programsKeepTheirMeaningAndMemoryStaysFlat(@TempDir Path root) throws IOException {
    long early = 0;
    try (Editor editor = Editor.on(new Folder(root), Profile.VSCODE)) {
      for (int done = 0; done < STEPS; done += STEPS_PER_PROJECT) {
        Program original = withoutFailures();
        editor.programs().keySet().forEach(editor::closeFile);
        original.sources().forEach(source -> editor.open(source.path().toString(), source.text()));
        for (int step = 0; step < STEPS_PER_PROJECT; step++) {
          act(editor);
        }
        Program result = Projects.program(editor.programs());
        assertThat(Evaluator.run(result))
            .as(() -> Meaning.both(original, result))
            .isEqualTo(Evaluator.run(original));
        editor.inbox().clearMessages();
        early = done <= STEPS / 4 ? heapInUse() : early;
      }
      long late = heapInUse();
      System.out.printf(
          "soak: %d steps, %d edits applied, heap %d KB then %d KB%n",
          STEPS, applied, early >> 10, late >> 10);
      assertThat(applied).isGreaterThan(STEPS / 20);
      assertThat(late - early).isLessThan(MOST_GROWTH_BYTES);
    }
  }

  /** An expression that fails may become a constant, which then fails a moment earlier. */
  private Program withoutFailures() {
    return random
        .longs()
        .mapToObj(RandomPrograms::of)
        .filter(program -> !Evaluator.run(program).contains(Evaluator.ERROR))
        .findFirst()
        .orElseThrow();
  }

  private void act(Editor editor) {
    String file = pick(List.copyOf(editor.programs().keySet()));
    int offset = random.nextInt(editor.text(file).length() + 1);
    // Never between the halves of a line ending.
    offset -= editor.text(file).startsWith("\r\n", offset - 1) ? 1 : 0;
    Json place = editor.at(file, offset);
    switch (random.nextInt(10)) {
      case 0, 1, 2 -> mistype(editor, file, offset);
      case 3, 4 -> editor.ask("textDocument/" + pick(FaultsTest.AT_A_PLACE), place);
      case 5 -> rename(editor, place);
      case 6 ->
          editor.apply(
              file, editor.ask("textDocument/formatting", place.with("options", Json.of())));
      default -> refactor(editor, place);
    }
  }

  /** Breaks the text, asks about it and mends it. */
  private void mistype(Editor editor, String file, int offset) {
    String typed = pick(List.of("(", ")", "\"", "#|", "'", "x", "(let ((", "(define "));
    editor.edit(file, List.of(TextEdit.insert(offset, typed)));
    editor.ask("textDocument/" + pick(FaultsTest.AT_A_PLACE), editor.at(file, offset));
    editor.edit(file, List.of(new TextEdit(new Span(offset, offset + typed.length()), "")));
  }

  private void rename(Editor editor, Json place) {
    Json response =
        editor
            .wire()
            .call(
                "textDocument/rename",
                place.with("newName", pick(List.of("x", "y", "f0", "fresh"))))
            .await();
    if (response.has("error")) {
      assertThat(response.number("error.code")).as(response.toString()).isEqualTo(-32803);
    } else {
      editor.apply(response.get("result"));
      applied++;
    }
  }

  private void refactor(Editor editor, Json place) {
    // To ignore a hint is no refactoring: it adds a comment, and is offered once the hints are
    // there.
    List<Json> actions =
        editor.ask("textDocument/codeAction", place).items().stream()
            .filter(it -> !it.text("title").startsWith("Ignore"))
            .toList();
    if (!actions.isEmpty()) {
      Program before = Projects.program(editor.programs());
      editor.perform(pick(actions));
      Meaning.assertKeptWithCopies(before, Projects.program(editor.programs()));
      applied++;
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
