package dev.refrain.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingCustomsTest {
  @Test
  void rowsOfAGroupAddUpAndOthersReplaceEachOther() {
    NamingCustoms customs =
        new NamingCustoms(
            """
            group predicate ...-p
            group predicate *
            parameter list items
            parameter list coll xs
            """);
    assertThat(customs.is(Group.PREDICATE, "buffer-live-p")).isTrue();
    assertThat(customs.is(Group.PREDICATE, "*")).isTrue();
    assertThat(customs.is(Group.PREDICATE, "pop")).isFalse();
    assertThat(customs.parameters(Kind.LIST)).containsExactly("coll", "xs");
  }

  @Test
  void theLastNameOfOperandsServesAnyFurther() {
    NamingCustoms customs = new NamingCustoms("operands assoc,update - k v");
    assertThat(customs.operand("update", 0)).isEmpty();
    assertThat(customs.operand("assoc", 5)).contains("v");
  }

  @Test
  void anUnknownRowIsAnError() {
    assertThatThrownBy(() -> new NamingCustoms("grope a b")).hasMessageContaining("grope a b");
  }

  @ParameterizedTest
  @CsvSource({
    "with-a-held, true",
    "with--held, true",
    "with-held, false",
    "a-b-c, true",
    "a-c, false",
    "abc, false",
    "with-a-held!, false"
  })
  void gapsStandForAnyTextBetweenPartsThatDoNotOverlap(String name, boolean fits) {
    NamingCustoms customs = new NamingCustoms("group check with-...-held a-...-...c");
    assertThat(customs.is(Group.CHECK, name)).isEqualTo(fits);
  }
}
