package dev.refrain.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.dialect.file.Line;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingCustomsTest {
  private static NamingCustoms customs(String rows) {
    return new NamingCustoms(Line.in(Path.of("a.dialect"), rows));
  }

  @Test
  void rowsOfAGroupAddUpAndOthersReplaceEachOther() {
    NamingCustoms customs =
        customs(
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
    NamingCustoms customs = customs("operands assoc,update - k v");
    assertThat(customs.operand("update", 0)).isEmpty();
    assertThat(customs.operand("assoc", 5)).contains("v");
  }

  @Test
  void anUnknownRowIsAnError() {
    assertThatThrownBy(() -> customs("grope a b"))
        .hasMessageContaining("a row of [names] starts with");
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
    NamingCustoms customs = customs("group check with-...-held a-...-...c");
    assertThat(customs.is(Group.CHECK, name)).isEqualTo(fits);
  }
}
