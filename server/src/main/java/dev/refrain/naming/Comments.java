package dev.refrain.naming;

import dev.refrain.program.Entry;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a name off the comments above the sites, such as "Skip the blank lines." */
final class Comments {
  private static final int MAX_WORDS = 4;

  private Comments() {}

  /** The order that the sites' comments give, if those that give one agree. */
  static Optional<String> stem(List<Example> examples) {
    List<String> orders =
        examples.stream()
            .flatMap(example -> above(example).stream())
            .map(Comments::order)
            .filter(order -> !order.isEmpty())
            .toList();
    return orders.size() * 2 >= examples.size() && orders.stream().distinct().count() == 1
        ? Optional.of(orders.get(0))
        : Optional.empty();
  }

  /** The first of the comments that have the lines right above a site to themselves. */
  private static Optional<String> above(Example example) {
    Entry entry = example.entry();
    List<Span> comments = entry.form().comments();
    String first = null;
    int below = example.replaced().start();
    for (int i = comments.size() - 1; i >= 0; i--) {
      Span comment = comments.get(i);
      if (comment.end() <= below) {
        boolean ownLine =
            entry
                .text(new Span(0, comment.start()))
                .concat("x")
                .lines()
                .reduce("", (earlier, later) -> later)
                .strip()
                .equals("x");
        if (!ownLine || !entry.text(new Span(comment.end(), below)).isBlank()) {
          break;
        }
        first = entry.source().tree().lexicon().commentText(entry.text(comment));
        below = comment.start();
      }
    }
    return Optional.ofNullable(first);
  }

  /** The first clause of a comment, if it is a verb and a few words; else empty. */
  private static String order(String comment) {
    String clause =
        comment.toLowerCase(Locale.ROOT)
            .split("[.,:;]|\\s(if|when|so|for|to|that|which)\\s", -1)[0];
    List<String> words = NameWords.ofProse(clause);
    boolean plain = clause.matches("[\\p{L}\\s-]+");
    return plain && English.startsWithVerb(words) && words.size() > 1 && words.size() <= MAX_WORDS
        ? NameWords.join(words)
        : "";
  }
}
