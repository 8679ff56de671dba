package dev.refrain.ide;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Source;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Occurrence.Role;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.inline.Expand;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.rewrite.Change;
import dev.refrain.term.Symbol;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.Meaning;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.RandomPrograms;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** On random programs, no assist changes a value or an error, or loses a comment. */
@ExtendWith(NoRejections.class)
class AssistPropertiesTest {
  private static final int PROGRAMS = Integer.getInteger("refrain.programs", 150);

  private static Stream<Program> programs() {
    return LongStream.range(0, PROGRAMS).mapToObj(RandomPrograms::of);
  }

  private static Stream<Occurrence> occurrences(Program program) {
    return program.entries().stream().flatMap(entry -> program.references().in(entry).stream());
  }

  private static boolean isInlinable(Program program, Occurrence name) {
    return !name.isLocal()
        && program.references().definition(name) != null
        && !name.name().equals("sum");
  }

  @Test
  void renamingKeepsMeaningOrRefusesAClash() {
    Random random = new Random(0);
    programs()
        .forEach(
            program -> {
              List<Occurrence> names = occurrences(program).toList();
              for (Occurrence name : names) {
                if (name.role() == Role.DECLARATION && random.nextInt(4) == 0) {
                  Meaning.assertKept(
                      program, Rename.to(program, name.location(), "fresh").apply(program));
                  renameOrClash(program, name, names.get(random.nextInt(names.size())).name());
                }
              }
            });
  }

  private static void renameOrClash(Program program, Occurrence name, String newName) {
    try {
      Meaning.assertKept(program, Rename.to(program, name.location(), newName).apply(program));
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).containsAnyOf("captured", "already", "bound twice");
    }
  }

  @Test
  void formattingKeepsMeaningAndLinesAndIsIdempotent() {
    programs()
        .forEach(
            program -> {
              Program formatted = format(program).apply(program);
              Meaning.assertKept(program, formatted);
              assertThat(Fixture.show(formatted).replaceAll("[ \t]", ""))
                  .isEqualTo(Fixture.show(program).replaceAll("[ \t]", ""));
              assertThat(format(formatted).edits()).as(() -> Fixture.show(formatted)).isEmpty();
            });
  }

  private static Change format(Program program) {
    return Change.of(
        program.sources().stream()
            .collect(Collectors.toMap(Source::path, it -> Formatter.document(program, it.path()))));
  }

  @Test
  void inliningKeepsMeaning() {
    programs()
        .forEach(
            program ->
                occurrences(program)
                    .filter(name -> isInlinable(program, name))
                    .map(
                        name ->
                            name.role() == Role.DECLARATION
                                ? Inline.all(program, name.location())
                                : Inline.one(program, name.location()))
                    .forEach(
                        it -> Meaning.assertKeptWithCopies(program, it.change().apply(program))));
  }

  @Test
  void inliningALocalKeepsMeaning() {
    Random random = new Random(0);
    for (Program program : programs().toList()) {
      for (Occurrence name : occurrences(program).toList()) {
        if (name.isLocal() && name.role() != Role.DECLARATION && random.nextInt(4) == 0) {
          try {
            Meaning.assertKeptWithCopies(
                program, Inline.one(program, name.location()).change().apply(program));
          } catch (Refusal refusal) {
            assertThat(refusal.reason())
                .containsAnyOf("no plain let or definition", "use Inline variable");
          }
        }
      }
    }
  }

  @Test
  void expandingKeepsMeaningAndLeavesOnlyRecursiveAndUnusedDefinitions() {
    programs()
        .forEach(
            program -> {
              Program expanded = Expand.all(program).apply(program);
              Meaning.assertKeptWithCopies(program, expanded);
              assertThat(expanded.globals().stream().map(it -> it.name()).toList())
                  .allMatch(
                      name ->
                          name.equals("sum")
                              || program.references().to(Symbol.topLevel(name)).size() == 1);
            });
  }

  @Test
  void typingAidsAnswerAnywhereInAnUnfinishedFile() {
    Random random = new Random(0);
    programs()
        .forEach(
            whole -> {
              Source source = whole.sources().get(0);
              for (int i = 0; i < 10; i++) {
                int cut = random.nextInt(source.text().length() + 1);
                int resume = Math.min(source.text().length(), cut + random.nextInt(60));
                TextEdit deletion = new TextEdit(new Span(cut, resume), "");
                Program program = Change.of(Map.of(source.path(), List.of(deletion))).apply(whole);
                assertAidsAnswer(program, new Location(source.path(), Span.at(cut)));
              }
            });
  }

  private static void assertAidsAnswer(Program program, Location cursor) {
    Source source = requireNonNull(program.source(cursor.path()));
    int offset = cursor.span().start();
    assertThat(Completion.at(program, cursor).word().touches(offset)).isTrue();
    assertThat(Selection.around(source, offset))
        .isNotEmpty()
        .allMatch(span -> span.touches(offset));
    assertThat(Fold.in(source)).allMatch(fold -> fold.firstLine() < fold.lastLine());
    assertThat(Declaration.inFile(program, cursor.path()))
        .allMatch(it -> it.extent().contains(it.location().span()));
    Signature.at(program, cursor).ifPresent(it -> assertThat(it.function().isFunction()).isTrue());
    assertThat(Navigation.references(program, cursor, true))
        .containsAll(Navigation.definitions(program, cursor));
    for (TextEdit edit : Formatter.document(program, cursor.path())) {
      assertThat(source.tree().forms())
          .noneMatch(form -> form.broken() && form.span().overlaps(edit.span()));
    }
  }
}
