package dev.refrain.report;

import dev.refrain.program.Guesses;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that {@code check} reports.
 *
 * @param places the sites of repeated code, or the one place of an error
 * @param details the JSON keys that only this kind of finding has, in order
 */
public record Finding(
    Check check,
    String level,
    String message,
    List<ShownPlace> places,
    Map<String, Object> details) {
  private static final String NOTE = "note";
  static final String DEFINITION = "definition";
  private static final String BLOCKER = "blocker";

  Finding(Check check, String message, List<ShownPlace> places, Map<String, Object> details) {
    this(check, check.level, message, places, details);
  }

  public static Finding repeatedCode(Extraction extraction, List<ShownPlace> sites) {
    List<String> equations = extraction.equations();
    String message =
        "repeated code: %s '%s' (%s, saves %s)%s%s"
            .formatted(
                extraction.existing() == null ? "extract" : "use",
                extraction.name(),
                Phrasing.count(extraction.sites().size(), "site"),
                Phrasing.count(extraction.saving(), "node"),
                equations.isEmpty() ? "" : ", by the equations " + String.join(", ", equations),
                Guesses.brief(extraction.guesses()));
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("name", extraction.name());
    details.put("nameIsGuess", extraction.nameIsGuess());
    details.put(DEFINITION, extraction.definition());
    details.put("saves", extraction.saving());
    details.put("equations", equations);
    if (!extraction.notes().isEmpty()) {
      details.put("notes", extraction.notes());
    }
    if (!extraction.guesses().isEmpty()) {
      details.put("guesses", LibraryJson.guesses(extraction.guesses()));
    }
    return new Finding(Check.REPEATED_CODE, message, sites, details);
  }

  public static Finding similarCode(SimilarCode similar, List<ShownPlace> sites) {
    String message =
        "similar code (" + Phrasing.count(sites.size(), "site") + "): " + similar.reason();
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("reason", similar.reason());
    details.put(BLOCKER, similar.blocker().id());
    return new Finding(Check.SIMILAR_CODE, message, sites, details);
  }

  public static Finding falseEquation(String message, ShownPlace place) {
    return new Finding(Check.FALSE_EQUATION, message, List.of(place), Map.of());
  }

  public static Finding argumentCount(String message, ShownPlace place) {
    return new Finding(Check.ARGUMENT_COUNT, message, List.of(place), Map.of());
  }

  /** The same, as too slight to make {@code check} fail. */
  public Finding asNote() {
    return new Finding(check, NOTE, message, places, details);
  }

  /** Whether it makes {@code check} fail. */
  public boolean fails() {
    return !level.equals(NOTE);
  }

  String rule() {
    return check.id();
  }

  @Nullable String definition() {
    return (String) details.get(DEFINITION);
  }

  /** The message, with the id of what holds similar code back. */
  String line() {
    return details.containsKey(BLOCKER) ? message + " [" + details.get(BLOCKER) + "]" : message;
  }

  List<String> fingerprints() {
    return places.stream().map(ShownPlace::fingerprint).toList();
  }
}
