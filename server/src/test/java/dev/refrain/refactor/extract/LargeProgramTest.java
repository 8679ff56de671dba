package dev.refrain.refactor.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.LargeCorpus;
import dev.refrain.testing.NoRejections;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(NoRejections.class)
class LargeProgramTest {
  private static Location at(Fixture fixture, int offset) {
    return new Location(fixture.program().sources().get(0).path(), Span.at(offset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", LargeCorpus.EQUATION})
  void whatIsCountedOnTermsIsWhatGetsWritten(String equations) {
    String text = LargeCorpus.scenes(300);
    Fixture fixture = Fixture.of(text);
    Location cursor = at(fixture, text.indexOf("(gap"));
    Extraction offered =
        Extracting.suggestions(fixture, equations).at(cursor, 1, Cancellation.NEVER).get(0);
    assertThat(offered.isSlowToWrite()).isTrue();

    Program after = offered.change().apply(fixture.program());
    assertThat(Sizes.of(after, Measure.ATOMS)).isEqualTo(offered.sizeAfter());
    Extraction written = offered.revised(Revision.NONE);
    assertThat(offered.locations()).isEqualTo(written.locations());
    assertThat(offered.definition()).isEqualTo(written.definition());
    assertThat(offered.namePlace()).isEqualTo(written.namePlace());
    assertThat(offered.equations())
        .isEqualTo(written.equations())
        .hasSize(equations.isEmpty() ? 0 : 1);
    Site last = offered.sites().get(offered.sites().size() - 1);
    assertThat(last.call()).isEqualTo(written.sites().get(written.sites().size() - 1).call());
  }

  @Test
  void aKeptDefinitionIsWrittenAgainOnceItsNameIsTaken() {
    String text = LargeCorpus.scenes(300);
    Fixture fixture = Fixture.of(text);
    Location cursor = at(fixture, text.indexOf("(gap"));
    Options options = Extracting.options(fixture, "");
    Suggestions kept = Approach.suggestions(fixture.program(), options);
    String name = kept.at(cursor, 1, Cancellation.NEVER).get(0).name();
    for (String typed : List.of("(disc 1 solid)", "(disc " + name + " solid)")) {
      Program next =
          Change.of(Map.of(cursor.path(), List.of(TextEdit.insert(text.length(), typed))))
              .apply(fixture.program());
      kept = kept.update(next, options);
      Extraction offer = kept.at(cursor, 1, Cancellation.NEVER).get(0);
      Extraction fresh =
          Approach.suggestions(next, options).at(cursor, 1, Cancellation.NEVER).get(0);
      assertThat(offer.definition()).isEqualTo(fresh.definition());
      assertThat(offer.sizeAfter()).isEqualTo(fresh.sizeAfter());
      assertThat(offer.name().equals(name)).isEqualTo(!typed.contains(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", LargeCorpus.EQUATION})
  void afterAnyEditsTheAnswersAreThoseOfAFreshStart(String equations) {
    Fixture fixture = Fixture.of(LargeCorpus.scenes(400));
    Program program = fixture.program();
    Options options = Extracting.options(fixture, equations);
    Suggestions kept = Approach.suggestions(program, options);
    Random random = new Random(1);
    for (int step = 0; step < 6; step++) {
      String text = program.sources().get(0).text();
      int offset = text.indexOf("(disc ", random.nextInt(text.length() / 2)) + "(disc ".length();
      TextEdit edit =
          step % 3 == 0
              ? TextEdit.insert(0, LargeCorpus.scenes(10 + step))
              : TextEdit.insert(offset, "7");
      Location cursor = at(fixture, offset);
      program = Change.of(Map.of(cursor.path(), List.of(edit))).apply(program);

      kept = kept.update(program, options);

      assertThat(answers(kept, cursor))
          .as("step %s", step)
          .isNotEmpty()
          .isEqualTo(answers(Approach.suggestions(program, options), cursor));
    }
  }

  private static List<?> answers(Suggestions suggestions, Location cursor) {
    return suggestions.at(cursor, 3, Cancellation.NEVER).stream()
        .map(it -> List.of(it.definition(), it.saving(), List.copyOf(it.locations())))
        .toList();
  }

  @Test
  void twoCopiesAreFoundThoughNoSampleHasBoth() {
    String copy = "(tower (floor 1 2 3) (floor 4 5 6) (roof flat red) %s)\n";
    Fixture fixture =
        Fixture.of(copy.formatted("east") + LargeCorpus.scenes(2_000) + copy.formatted("west"));

    List<Extraction> offers =
        Extracting.suggestions(fixture, "").at(at(fixture, 0), 1, Cancellation.NEVER);

    assertThat(offers.get(0).body()).contains("(roof flat red)");
    assertThat(offers.get(0).sites()).hasSize(2);
  }

  @Test
  void anOfferNeverSavesLessForMoreCodeAroundIt() {
    List<Integer> few = savings(100);
    assertThat(few).allMatch(saving -> saving > 0);
    List<Integer> many = savings(5_000);
    for (int i = 0; i < few.size(); i++) {
      assertThat(many.get(i)).as("cursor %s", i).isGreaterThanOrEqualTo(few.get(i));
    }
  }

  private static List<Integer> savings(int scenes) {
    Fixture fixture = Fixture.of(LargeCorpus.scenes(scenes));
    Suggestions suggestions = Extracting.suggestions(fixture, "");
    return IntStream.range(0, 12)
        .mapToObj(i -> suggestions.at(at(fixture, 37 * i), 1, Cancellation.NEVER))
        .map(offers -> offers.isEmpty() ? 0 : offers.get(0).saving())
        .toList();
  }
}
