package dev.refrain.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoTest {
  private static final Fact<String, String, Boolean> HAS =
      new Fact<>(String.class, String::contains);

  private final Memo<String, String> memo = new Memo<>();
  private final List<String> worked = new ArrayList<>();

  private String freeName(String text, String stem) {
    return memo.get(
        text,
        stem,
        () -> {
          worked.add(text);
          return HAS.of(text, stem) ? stem + "2" : stem;
        });
  }

  @Test
  void workIsDoneAgainOnlyOnceAnAnswerDiffers() {
    assertThat(Stream.of("a", "a b", "a b x", "x", "b").map(text -> freeName(text, "x")))
        .containsExactly("x", "x", "x2", "x2", "x");
    assertThat(worked).containsExactly("a", "a b x", "b");
  }

  @Test
  void workDependsOnWhatARememberedPartOfItAsked() {
    Memo<String, String> outer = new Memo<>();
    freeName("a", "x");

    assertThat(Stream.of("a", "x").map(text -> outer.get(text, "x", () -> freeName(text, "x"))))
        .containsExactly("x", "x2");
  }

  @Test
  void workDoesNotDependOnHowAnAnswerWasFound() {
    Fact<String, String, Boolean> hasBoth =
        new Fact<>(String.class, (text, word) -> HAS.of(text, "y") && HAS.of(text, word));

    assertThat(
            Stream.of("a", "y", "x y")
                .map(text -> memo.get(text, "x", () -> text + hasBoth.of(text, "x"))))
        .containsExactly("afalse", "afalse", "x ytrue");
  }

  @Test
  void whatIsAskedOfATriedEditIsAskedOfTheVersion() {
    assertThat(
            Stream.of("a", "b", "x")
                .map(text -> memo.get(text, "x", () -> text + HAS.of(text + "!", "x"))))
        .containsExactly("afalse", "afalse", "xtrue");
  }

  @Test
  void theNextRoundKeepsOnlyWhatItUses() {
    memo.get("used", key -> "old");
    memo.get("idle", key -> "old");
    Memo<String, String> second = memo.next();
    second.get("used", key -> "new");
    Memo<String, String> third = second.next();

    assertThat(Stream.of("used", "idle").map(it -> third.get(it, key -> "new")))
        .containsExactly("old", "new");
  }
}
