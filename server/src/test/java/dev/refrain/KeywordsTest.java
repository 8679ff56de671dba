package dev.refrain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Program;
import dev.refrain.testing.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A language is one package and one grammar: no other code spells any of it. */
class KeywordsTest {
  private static final Path MAIN = Path.of("src/main/java/dev/refrain");

  /** The research formats are languages of their own, each read and printed in that package. */
  private static final Set<String> LANGUAGES = Set.of("dialect", "syntax", "corpus");

  private static final Pattern LEXEME =
      Pattern.compile(
          "/\\*.*?\\*/|//[^\n]*|'(?:\\\\.|[^'])+'|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"",
          Pattern.DOTALL);

  /** Keywords that are ordinary words too, which only a bracket before them gives away. */
  private static final Set<String> ENGLISH =
      Set.of(
          "and",
          "or",
          "if",
          "when",
          "do",
          "case",
          "else",
          "while",
          "test",
          "match",
          "load",
          "include",
          "import",
          "export",
          "library",
          "optional",
          "cut",
          "syntax",
          "lazy",
          "=>",
          "@");

  private static Set<String> keywords() {
    Set<String> keywords = new TreeSet<>();
    for (String file : List.of("a.rfn", "a.scm")) {
      Program program = Fixture.of("-- " + file + " --\n").program();
      keywords.addAll(program.lowering(Path.of(file)).keywords());
    }
    return keywords;
  }

  /** The literals in some Java code that are a keyword, start a form with one, or are a comment. */
  private static List<String> spellings(String code, Set<String> keywords) {
    return LEXEME
        .matcher(code)
        .results()
        .map(MatchResult::group)
        .filter(lexeme -> !lexeme.startsWith("/"))
        .filter(literal -> spells(literal.substring(1, literal.length() - 1), keywords))
        .toList();
  }

  private static boolean spells(String text, Set<String> keywords) {
    List<String> words = List.of(text.split("[ |]"));
    return (keywords.containsAll(words) && !ENGLISH.containsAll(words))
        || keywords.stream().anyMatch(it -> text.startsWith("(" + it + " "))
        || text.startsWith("#|")
        || text.startsWith("#;");
  }

  @Test
  void noCodeOutsideALanguageSpellsItsKeywords() throws IOException {
    Set<String> keywords = keywords();
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(MAIN)) {
      for (Path file : files.filter(it -> it.toString().endsWith(".java")).sorted().toList()) {
        Path name = MAIN.relativize(file);
        if (!LANGUAGES.contains(name.getName(0).toString())) {
          spellings(Files.readString(file), keywords).forEach(it -> found.add(name + ": " + it));
        }
      }
    }
    assertThat(found).isEmpty();
  }

  @Test
  void aKeywordIsFoundWhereverCodeSpellsIt() {
    String code =
        """
        // "lambda"
        head.equals("define") || Set.of("let*", "or").contains(head) || text.startsWith("(if ");
        throw new Refusal("no let binds it");
        """;
    assertThat(spellings(code, keywords())).containsExactly("\"define\"", "\"let*\"", "\"(if \"");
  }
}
