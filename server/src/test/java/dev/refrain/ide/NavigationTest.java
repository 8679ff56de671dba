package dev.refrain.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Program;
import dev.refrain.testing.Fixture;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class NavigationTest {
  private static final String PROJECT =
      """
      -- a.rfn --
      ; Two of a shape,
      ;; side by side.
      (define (twice x)
        (C x x))
      (define unit-square (T r))
      -- b.rfn --
      ($0twice (T l m n))
      (let ((twice twice)) (twice 'twice))
      """;

  private static void assertPlaces(
      String text, Function<Fixture, List<Location>> find, String... places) {
    Fixture.each(text, it -> assertThat(find.apply(it)).map(it::place).containsExactly(places));
  }

  private static List<Location> definitions(Fixture fixture) {
    return Navigation.definitions(fixture.program(), fixture.cursor());
  }

  @Test
  void findsTheBinderThatIsInScope() {
    assertPlaces(PROJECT, NavigationTest::definitions, "a.rfn:3:10");
    assertPlaces(
        "(lambda (x) (let ((x (g x$0))) x))", NavigationTest::definitions, "main.rfn:1:10");
    assertPlaces(
        "(define k 1)\n(define k 2) $0k",
        NavigationTest::definitions,
        "main.rfn:1:9",
        "main.rfn:2:9");
    assertPlaces("(define (f x)\n  (g $0x", NavigationTest::definitions, "main.rfn:1:12");
    assertPlaces("($0T c)", NavigationTest::definitions);
  }

  @Test
  void referencesSkipShadowedAndQuotedNames() {
    assertPlaces(
        PROJECT,
        it -> Navigation.references(it.program(), it.cursor(), false),
        "b.rfn:1:2",
        "b.rfn:2:14");
    assertPlaces(
        "(define $0k 1)\n(lambda args k)",
        it -> Navigation.references(it.program(), it.cursor(), true),
        "main.rfn:1:9",
        "main.rfn:2:14");
  }

  @Test
  void highlightsStayInTheFile() {
    Fixture fixture = Fixture.of("(define $0k 1) k\n-- b.rfn --\nk");
    assertThat(Navigation.highlights(fixture.program(), fixture.cursor()))
        .containsExactly(
            new Navigation.Highlight(new Span(8, 9), true),
            new Navigation.Highlight(new Span(13, 14), false));
  }

  @Test
  void listsAndSearchesSymbols() {
    Program program =
        Fixture.of(PROJECT + "(define (any . xs) xs) (define id (lambda (a) a))").program();
    assertThat(Declaration.inFile(program, Path.of("a.rfn")))
        .map(Declaration::header)
        .containsExactly("(twice x)", "unit-square");
    assertThat(Declaration.inFile(program, Path.of("b.rfn")))
        .map(Declaration::header)
        .containsExactly("(any . xs)", "(id a)");
    assertThat(Declaration.matching(program, "USq"))
        .map(Declaration::name)
        .containsExactly("unit-square");
    assertThat(Declaration.matching(program, "")).hasSize(4);
  }

  @Test
  void aCallShowsItsDefinitionUsesAndRealSaving() {
    Fixture.each(
        PROJECT,
        fixture -> {
          Program program = fixture.program();
          Usage usage = Usage.at(program, fixture.cursor()).orElseThrow().usage();
          assertThat(usage.definition(program)).isEqualTo("(define (twice x)\n  (C x x))");
          assertThat(usage.symbol().documentation(program))
              .isEqualTo("Two of a shape,\nside by side.");
          assertThat(usage.uses()).hasSize(2);
          // The call grows by 4 and the bare name by 4; the definition's 5 go.
          assertThat(usage.saving(program)).hasValue(3);
          assertThat(Usage.inFile(program, Path.of("a.rfn")))
              .map(it -> it.uses().size())
              .containsExactly(2, 0);
        });
  }

  @Test
  void aRecursiveFunctionHasNoSaving() {
    Fixture fixture = Fixture.of("(define (f) ($0f))");
    Usage usage = Usage.at(fixture.program(), fixture.cursor()).orElseThrow().usage();
    assertThat(usage.saving(fixture.program())).isEmpty();
  }

  @Test
  void foldsListsAndComments() {
    Fixture.each(
        "; a\n; b\n(f (g\n    1)\n   (h\n    2)) ; c\n; d\n#|\n|#",
        fixture ->
            assertThat(Fold.in(fixture.source()))
                .containsExactly(
                    new Fold(0, 1, true),
                    new Fold(2, 5, false),
                    new Fold(4, 5, false),
                    new Fold(7, 8, true)));
  }

  @Test
  void aSelectionGrowsByListsAndTheirContents() {
    Fixture fixture = Fixture.of("x (f (g a$0 b))");
    assertThat(Selection.around(fixture.source(), fixture.cursor().span().start()))
        .map(span -> span.of(fixture.source().text()))
        .containsExactly("a", "g a b", "(g a b)", "f (g a b)", "(f (g a b))");
  }
}
