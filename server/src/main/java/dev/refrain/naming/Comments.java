package dev.refrain.naming;

import dev.refrain.program.Entry;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what the author says of the sites, such as "Skip the blank lines." */
final class Comments {
  private static final int MAX_WORDS = 4;
  private static final Pattern END_OF_CLAUSE =
      Pattern.compile("[.,:;(]|\\s(if|when|so|for|to|that|which)\\s");

  private Comments() {}

  /** The short order that most sites' comments give, if no other says anything else. */
  static Optional<String> order(List<Example> examples) {
    List<String> clauses = examples.stream().flatMap(it -> about(it).stream()).toList();
    List<List<String>> said = clauses.stream().map(NameWords::ofProse).distinct().toList();
    boolean agreed = clauses.size() * 2 >= examples.size() && said.size() == 1;
    // What documents a single caller is not yet said of the shared part.
    boolean ofThePart =
        clauses.size() > 1 || examples.stream().anyMatch(it -> above(it).isPresent());
    return agreed && ofThePart && clauses.get(0).matches("[\\p{L}\\s-]+")
        ? said.stream()
            .filter(
                words ->
                    English.startsWithVerb(words) && words.size() > 1 && words.size() <= MAX_WORDS)
            .map(NameWords::join)
            .findFirst()
        : Optional.empty();
  }

  /**
   * The first clause of the comment above a site, or of the docstring of a function that it fills.
   */
  static Optional<String> about(Example example) {
    return above(example)
        .or(() -> docstring(example))
        .map(text -> END_OF_CLAUSE.split(text.toLowerCase(Locale.ROOT), -1)[0]);
  }

  private static Optional<String> docstring(Example example) {
    boolean fills = Holder.around(example).stream().anyMatch(it -> it.isGlobal() && it.isFilled());
    return example.entry().datum().children().stream()
        .limit(4)
        .filter(it -> fills && it.isString() && it.end() <= example.replaced().start())
        .map(it -> it.text().replace('"', ' ').strip())
        .findFirst();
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
        Span before = new Span(Lines.start(entry.form().text(), comment.start()), comment.start());
        if (!entry.text(before).isBlank()
            || !entry.text(new Span(comment.end(), below)).isBlank()) {
          break;
        }
        String text = entry.source().tree().lexicon().commentText(entry.text(comment));
        first = text.startsWith("refrain:") ? first : text;
        below = comment.start();
      }
    }
    return Optional.ofNullable(first);
  }
}
