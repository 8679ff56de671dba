package dev.refrain.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexiconTest {
  private static final Lexicon CHICKEN = Lexicon.of("Chicken");

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '~',
      textBlock =
          """
          Guile a b true
          Guile , @x true
          Guile , x false
          Guile a ,b true
          Chez a ,b false
          Guile # (a) true
          Guile _ "s" false
          ScriptFu _ "s" true
          Clojure (a) (b) false
          """)
  void knowsWhatRunsTogether(String grammar, String left, String right, boolean together) {
    assertThat(Lexicon.of(grammar).runTogether(left, right)).isEqualTo(together);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          ;;; a note    ~ true  ~ a note
          '#| a note |#' ~ false ~ a note
          '#;(a note)'   ~ false ~ (a note)
          '#! a note'    ~ true  ~ a note
          """)
  void knowsAComment(String comment, boolean endsLine, String words) {
    assertThat(CHICKEN.endsLine(comment)).isEqualTo(endsLine);
    assertThat(CHICKEN.commentText(comment)).isEqualTo(words);
  }

  @Test
  void aGrammarMayAddBracketsAndPrefixesOfTwoOperands() {
    Node datum = SyntaxTree.parse("{a #+ b #;c [d] , @e}", CHICKEN).data().get(0);
    assertThat(datum).hasToString("{a #+b [d] , @e}");
    assertThat(datum.children()).map(Node::size).containsExactly(0, 2, 1);
    assertThat(SyntaxTree.parse("(a #+b)", CHICKEN).problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).isEqualTo("nothing follows this #+"));
  }

  @Test
  void aChainOfPrefixesHasTheLimitOfNesting() {
    SyntaxTree tree = SyntaxTree.parse("'".repeat(20 * Limits.MAX_NESTING) + "(a)\n(b)", CHICKEN);
    assertThat(tree.problems()).hasSize(1);
    assertThat(tree.data()).map(Node::flat).containsExactly("(b)");
  }

  @Test
  void anUnknownGrammarIsNamed() {
    assertThatThrownBy(() -> SyntaxTree.parse("", Lexicon.of("Forth")))
        .hasMessageContaining("Forth");
  }
}
