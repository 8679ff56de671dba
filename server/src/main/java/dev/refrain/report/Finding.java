package dev.refrain.report;

import dev.refrain.refactor.extract.Extraction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that {@code check} reports: repeated code, a false equation, or a call that cannot
 * work.
 *
 * @param places an extraction's sites, or the one place of an error
 */
public record Finding(
    Check check, String message, List<Place> places, @Nullable Extraction extraction) {

  public static Finding repeatedCode(Extraction extraction, List<Place> sites) {
    List<String> equations = extraction.equations();
    String message =
        "repeated code: extract '%s' (%s, saves %s)%s"
            .formatted(
                extraction.name(),
                Words.count(sites.size(), "site"),
                Words.count(extraction.saving(), "node"),
                equations.isEmpty() ? "" : ", by the equations " + String.join(", ", equations));
    return new Finding(Check.REPEATED_CODE, message, sites, extraction);
  }

  public static Finding falseEquation(String message, Place place) {
    return new Finding(Check.FALSE_EQUATION, message, List.of(place), null);
  }

  public static Finding argumentCount(String message, Place place) {
    return new Finding(Check.ARGUMENT_COUNT, message, List.of(place), null);
  }

  String rule() {
    return check.id();
  }

  String level() {
    return check.level;
  }
}
