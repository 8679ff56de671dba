package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest extends Cli {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "init",
        "learn",
        "check",
        "equations",
        "explain",
        "extract",
        "expand",
        "draw",
        "lsp",
        "completion"
      })
  void everyCommandIsListedAndHasHelp(String command) {
    assertThat(refrain("--help").done()).contains("  " + command + " ");
    assertThat(refrain(command, "--help").done()).startsWith("Usage: refrain " + command);
  }

  @Test
  void noCommandIsAnErrorThatShowsTheHelp() {
    assertThat(refrain()).isEqualTo(new Outcome(2, "", refrain("--help").out()));
  }

  @Test
  void bashCompletesOptionsAndTheirValues() throws Exception {
    assertThat(complete("--max-ar")).isEqualTo("--max-arity\n");
    assertThat(complete("--search b")).isEqualTo("best\n");
  }

  private String complete(String words) throws Exception {
    String script =
        refrain("completion").done()
            + """
            COMP_WORDS=(refrain learn %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); COMP_LINE=${COMP_WORDS[*]}
            _complete_refrain; echo "${COMPREPLY[@]}"
            """
                .formatted(words);
    return Outcome.of(root, script, "bash").done();
  }
}
