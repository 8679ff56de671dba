package dev.refrain.refactor.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Program;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Change;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.WrittenProject;
import dev.refrain.text.TextEdit;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeptExtractionsTest {
  private static final String COPY =
      "(define (%s xs) (list %1$s (let ((n (length xs))) (if (> n 1) (list-tail xs (- n 2)) (append (reverse xs) (list n (* n n) (+ n n) (- n 5)))))))\n";
  private static final String OTHER = "(load \"main.scm\") (write (list ";

  private final WrittenProject project =
      WrittenProject.of(
          "-- main.scm --\n"
              + COPY.formatted("f")
              + COPY.formatted("g")
              + "-- other.scm --\n"
              + OTHER
              + "))");
  private final Suggestions first = Approach.suggestions(project.program(), project.options());

  private static Extraction best(Suggestions suggestions) {
    return suggestions.all(1, any -> true, Cancellation.NEVER).get(0);
  }

  private static Program typed(Program program, String file, int offset, String text) {
    return Change.of(Map.of(Path.of(file), List.of(TextEdit.insert(offset, text)))).apply(program);
  }

  private Extraction afterTyping(String file, int offset, String text) {
    Program next = typed(project.program(), file, offset, text);
    Extraction updated = best(first.update(next, project.options()));
    Extraction fresh = best(Approach.suggestions(next, project.options()));
    assertThat(updated.change()).isEqualTo(fresh.change());
    assertThat(updated.sizeAfter()).isEqualTo(fresh.sizeAfter());
    return updated;
  }

  @Test
  void anEditIsKeptWhileAnotherFileIsTypedIn() {
    Change before = best(first).change();
    assertThat(afterTyping("other.scm", OTHER.length(), "1 2").change()).isSameAs(before);
  }

  @Test
  void anEditIsMadeAgainOnceItsFileChangesOrItsNameIsTaken() {
    Extraction before = best(first);
    assertThat(afterTyping("other.scm", OTHER.length(), before.name()).name())
        .isNotEqualTo(before.name());
    assertThat(afterTyping("main.scm", 0, "\n").change()).isNotEqualTo(before.change());
  }

  @Test
  void aKeptEditDoesNotKeepItsVersionAlive() {
    Program program = typed(project.program(), "other.scm", OTHER.length(), "1 ");
    WeakReference<Program> old = new WeakReference<>(program);
    Suggestions suggestions = Approach.suggestions(program, project.options());
    for (int key = 0; key < 4; key++) {
      assertThat(best(suggestions).sites()).hasSize(2);
      program = typed(program, "other.scm", OTHER.length(), "2 ");
      suggestions = suggestions.update(program, project.options());
    }
    System.gc();
    assertThat(old.refersTo(null)).isTrue();
    assertThat(best(suggestions).sites()).hasSize(2);
  }
}
