package dev.refrain.copies;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Why some copies stay as they are. To add one, add a constant to either list, and a file of
 * examples with its id to the tests' {@code rules} folder. Then run {@code RulesTest} with {@code
 * -Drefrain.update=true}, which writes the manual's page.
 */
public sealed interface Blocker permits TasteRule, CopyObstacle {
  static List<Blocker> all() {
    return Stream.<Blocker>concat(Stream.of(TasteRule.values()), Stream.of(CopyObstacle.values()))
        .toList();
  }

  String name();

  /** What it holds back and why, for the manual. */
  String description();

  /** Users' settings and scripts hold these, so they must not change. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
