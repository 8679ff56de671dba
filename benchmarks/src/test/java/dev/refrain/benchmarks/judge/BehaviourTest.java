package dev.refrain.benchmarks.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BehaviourTest {
  @Test
  void oneWrongRowOfATruthTableIsFound() {
    assertThat(Behaviour.requireTrue("// Fine.\ne: (OR ?a (AND ?a ?b)) => ?a\n")).isOne();
    assertThatThrownBy(() -> Behaviour.requireTrue("e: (OR ?a (AND ?c ?b)) <=> ?a"))
        .isInstanceOf(Rejected.class);
  }

  @Test
  void onlyTheInkOfADrawingCounts() {
    String before = "(C l (T l (M 1 pi 0 0)))\n(C c r)\n(T c (M 2 0 0 0))";
    String after = "(define (star n) (repeat l n (M 1 (/ (* 2 pi) n) 0 0)))\n(star 2)\nr\nc";
    assertThat(Behaviour.changedDrawings(before, after)).isEqualTo(2);
  }
}
