package dev.refrain.cli;

import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.report.Phrasing;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's names for a new function and its parameters. */
final class Revisions {
  private Revisions() {}

  /** The names in a list that has commas or blanks between them. */
  static List<String> names(String list) {
    return Stream.of(list.split("[,\\s]+")).filter(name -> !name.isEmpty()).toList();
  }

  /**
   * The extraction with these names. Its own parameters in another order are reordered.
   *
   * @throws Refusal if a name cannot be taken, or their number is wrong
   */
  static Extraction of(
      Extraction extraction, @Nullable String name, @Nullable List<String> parameters) {
    List<String> own = extraction.parameters();
    if (parameters == null || parameters.equals(own)) {
      return name == null ? extraction : extraction.revised(new Revision(name, null, null, null));
    }
    if (parameters.size() != own.size()) {
      throw new Refusal(
          "the function has %s (%s), not %d"
              .formatted(
                  Phrasing.count(own.size(), "parameter"),
                  String.join(", ", own),
                  parameters.size()));
    }
    return extraction.revised(
        parameters.containsAll(own)
            ? new Revision(name, null, parameters.stream().map(own::indexOf).toList(), null)
            : new Revision(name, parameters, null, null));
  }
}
