package dev.refrain.dialect.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.term.Effect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordTablesTest {
  private static final Pattern ASKED =
      Pattern.compile("(?:(?:SCHEME|CLOJURE|EMACS_LISP)\\s*\\.\\w+|addListed)\\(\\s*\"([^\"]+)\"");

  @Test
  void aWordMayHaveAGapOrParentheses() {
    WordTables words = new WordTables(() -> Stream.of(List.of("some", "", "with-... \\... (a b)")));
    assertThat(List.of("with-lock", "...", "(a b)")).allMatch(word -> words.has("some", word));
    assertThat(List.of("lock", "(a", "")).noneMatch(word -> words.has("some", word));
  }

  @Test
  void theFirstLineThatHasAWordSpeaksOfIt() {
    assertThat(WordTables.SCHEME.constant("standard", "car", Effect.class)).contains(Effect.READS);
    assertThat(WordTables.SCHEME.detail("holder", "(scheme base)")).isEqualTo("portable");
    assertThat(WordTables.SCHEME.has("more-syntax", "chicken", ":")).isTrue();
    assertThat(WordTables.EMACS_LISP.number("wrapper", "car")).isZero();
  }

  /** The compiler does not check these names. */
  @ParameterizedTest
  @CsvSource({"scheme, scheme", "clojure, clojure", "emacs-lisp, elisp"})
  void aPlugInAsksForJustTheListsThatItsFileHas(String language, String folder) throws IOException {
    Set<String> asked = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/dev/refrain/dialect", folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        ASKED.matcher(Files.readString(file)).results().forEach(it -> asked.add(it.group(1)));
      }
    }
    assertThat(BuiltIn.file(language).rows(Section.WORDS).stream().map(it -> it.first().text()))
        .hasSameElementsAs(asked);
  }
}
