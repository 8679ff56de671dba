package dev.refrain.learn;

import static dev.refrain.learn.Tasks.learn;
import static dev.refrain.learn.Tasks.task;
import static dev.refrain.testing.Terms.pattern;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.learn.incremental.IncrementalSearch;
import dev.refrain.learn.select.Learner;
import dev.refrain.memo.Memo;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Terms;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  @Test
  void antiUnificationFindsAFunctionThatNoSiteSpellsOut() {
    StringBuilder corpus = new StringBuilder();
    for (int i = 0; i < 8; i++) {
      corpus.append(
          "(p%d (ring (dot 0 1 2) 4 (turn 90 0 0))) (q%<d (ring (dot 0 1 2) 8 (turn 45 0 0)))"
              .formatted(i));
      corpus.append("(r%d (ring (dot 0 1 2) 1%<d (turn a%<d 0 0)))".formatted(i));
    }
    StringBuilder equations =
        new StringBuilder("quarter: 90 => (/ 360 4)\neighth: 45 => (/ 360 8)\n");
    for (int i = 0; i < 8; i++) {
      equations.append("a%d: a%<d => (/ 360 1%<d)\n".formatted(i));
    }
    Task task = task(corpus.toString(), equations.toString(), 2);
    assertThat(learn(task, Search.BEST, 1).abstractions())
        .containsExactly(pattern("(ring (dot 0 1 2) ?n (turn (/ 360 ?n) 0 0))"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLongSequenceIsCompressedWhicheverWayItNests(boolean leftward) {
    Random random = new Random(1);
    StringBuilder corpus = new StringBuilder();
    for (int program = 0; program < 40; program++) {
      String chain = "end" + program;
      for (int i = 0; i < 120; i++) {
        String step = i % 4 == 0 ? "(move " + random.nextInt(9) + ")" : "(put " + i % 4 + ")";
        chain =
            leftward ? "(then " + chain + " " + step + ")" : "(then " + step + " " + chain + ")";
      }
      corpus.append(chain).append('\n');
    }
    Task task = task(corpus.toString(), "", 3);
    assertThat(learn(task, Search.FAST, 2).size()).isLessThan(Library.empty(task).size() / 4);
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void aSearchCanBeCancelled(Search search) {
    Task task = task(Terms.randomCorpus(new Random(1), 20, 4), "", 2);
    Cancellation cancelled =
        () -> {
          throw new CancellationException();
        };
    Goal goal = new Goal(search, task.pricing().measure(), 5);
    assertThatThrownBy(() -> Learner.learn(task, goal, Progress.NONE, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aSurveySearchesAgainOnlyTheFamilyThatAnEditTouched() {
    String boxes = "(box 1 2 3 4 5 a) (box 1 2 3 4 5 b) (box 1 2 3 4 5 c) ";
    Memo<Long, List<Candidate>> finds = new Memo<>();
    List<Candidate> before = survey(boxes + "(arc 6 7 8 9 0 a) (arc 6 7 8 9 0 b)", finds);
    List<Candidate> after = survey(boxes + "(arc 6 7 8 9 0 a) (arc 6 7 8 9 1 b)", finds.next());
    List<Candidate> ofBoxes = before.subList(0, 1);
    assertThat(ofBoxes.get(0).abstraction()).isEqualTo(pattern("(box 1 2 3 4 5 ?x)"));
    assertThat(before).hasSize(2);
    assertThat(after).singleElement().isSameAs(ofBoxes.get(0));
  }

  private static List<Candidate> survey(String corpus, Memo<Long, List<Candidate>> earlier) {
    return new IncrementalSearch(task(corpus, "", 2)).survey(1, earlier, Cancellation.NEVER);
  }
}
