package dev.refrain.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhrasingTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 999, 1_000, -100, -1_000, -123_456, 1_234_567, Integer.MIN_VALUE})
  void numbersAreGroupedByThousands(int number) {
    assertThat(Phrasing.number(number)).isEqualTo(String.format(Locale.ROOT, "%,d", number));
  }
}
