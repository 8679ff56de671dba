package dev.refrain.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Source;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SilenceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(site) ; refrain: ignore",
        ";; refrain: ignore, as these will diverge\r\n; soon\r\n(a\r\n (site))",
        "; refrain: ignore only 0123abcd (its own mark)\n(a (site))",
        "(site) ; refrain: ignore only these two",
        "(a ; refrain:ignore\n (site))",
        "(a\n ; refrain: ignore\n (b\n  (site)))",
        "#| refrain: ignore |# (site)\n(b)"
      })
  void covers(String text) {
    assertThat(isSilenced(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a) ; refrain: ignore\n(site)",
        "; refrain: ignore\n(a)\n(site)",
        "(site)\n; refrain: ignore",
        "(a\n (b) ; refrain: ignore\n (site))",
        "(site) \"refrain: ignore\"",
        "(site) ; refrain: ignore only 9999abcd",
        "(site) ; refrain: ignored"
      })
  void doesNotCover(String text) {
    assertThat(isSilenced(text)).isFalse();
  }

  private static boolean isSilenced(String text) {
    Source source = new Source(Path.of("a.rfn"), SyntaxTree.parse(text, Dialects.RFN.lexicon()));
    Span site = new Span(0, "(site)".length()).shift(text.indexOf("(site)"));
    Program program = Program.of(Dialects.RFN, Map.of(), List.of(source));
    return new Silence(program)
        .covers(file -> List.of(new Location(source.path(), site)), "0123abcd"::equals);
  }
}
