package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Outcome;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InteractiveTest extends Cli {
  private static final String ROWS =
      "(row a b c d e f g 1)\n(row a b c d e f g 2)\n(row a b c d e f g 3)\n";
  private static final String CARDS = site(5) + site(6) + site(7);

  @BeforeEach
  void writeTwoFindings() throws IOException {
    folder.write("a.rfn", CARDS);
    folder.write("b.rfn", ROWS);
  }

  @Test
  void takesRenamesAndSkips() throws IOException {
    Outcome outcome =
        answering("what\nr (\nr card n\nt\n" + "s\n".repeat(20), "learn", root, "--interactive");

    assertThat(outcome.done()).contains("Learned 1 function", "Wrote 1 file.");
    assertThat(outcome.err())
        .contains("take this function", "'('", "-" + site(5), "+(card 5)", "+++ b/");
    assertThat(folder.read("a.rfn")).startsWith("(define (card n)").endsWith("(card 7)\n");
    assertThat(folder.read("b.rfn")).isEqualTo(ROWS);
  }

  @Test
  void quittingKeepsWhatWasTaken() throws IOException {
    assertThat(answering("s\nrename\nline\ny\nq\n", "learn", root, "--interactive").done())
        .contains("Learned 1 function");
  }

  @Test
  void writesNothingIfTheInputEndsEarly() {
    Map<String, String> before = folder.contents();

    Outcome outcome = answering("t\n", "learn", root, "--interactive");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("nothing was written");
    assertThat(folder.contents()).isEqualTo(before);
  }

  @Test
  void canEndInADiff() {
    Map<String, String> before = folder.contents();

    assertThat(answering("t\nq\n", "learn", root, "--interactive", "--diff").done())
        .startsWith("--- a/a.rfn")
        .doesNotContain("b.rfn");
    assertThat(folder.contents()).isEqualTo(before);
  }

  @Test
  void aPersonIsAskedForANameThatIsOnlyAGuess() throws IOException {
    Outcome outcome = answeringOnATerminal("t\n(\nt\ncard\nq\n", "learn", root, "--interactive");

    assertThat(outcome.err()).contains("The name is a guess.", "Its name (Enter keeps '", "'('");
    assertThat(outcome.done()).doesNotContain("is a guess");
    assertThat(folder.read("a.rfn")).startsWith("(define (card ");
  }

  @Test
  void reportsSayWhichNamesAreGuesses() {
    assertThat(refrain("learn", root).done()).contains("are guesses; 'learn --interactive' asks");
    assertThat(refrain("learn", root, "--json").done()).contains("\"nameIsGuess\": true");
    assertThat(refrain("check", root, "--format", "json").out()).contains("\"nameIsGuess\": true");
  }
}
