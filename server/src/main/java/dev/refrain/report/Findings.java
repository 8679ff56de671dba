package dev.refrain.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * What {@code check} found, as text and as JSON.
 *
 * @param unlisted those that only {@code --all} shows
 */
public record Findings(List<Finding> listed, List<Finding> unlisted) {
  static final String FINGERPRINTS = "fingerprints";
  static final String UNLISTED = "unlisted";

  private static final int SITES_LISTED = 10;

  /** Each finding starts with a line that editors and CI logs recognise as a compiler's. */
  public String text() {
    StringBuilder out = new StringBuilder();
    for (Finding finding : listed) {
      List<ShownPlace> places = finding.places();
      out.append(places.get(0) + ": " + finding.level() + ": " + finding.line() + "\n");
      String definition = finding.definition();
      if (definition != null) {
        out.append(definition.indent(4));
      }
      for (ShownPlace other : places.subList(1, Math.min(places.size(), SITES_LISTED))) {
        out.append("  also at " + other + "\n");
      }
      if (places.size() > SITES_LISTED) {
        out.append("  and at " + Phrasing.count(places.size() - SITES_LISTED, "more site") + "\n");
      }
      out.append('\n');
    }
    out.append(listed.isEmpty() ? "No findings" : Phrasing.count(listed.size(), "finding"))
        .append(".\n");
    return out.append(unlisted.isEmpty() ? "" : more()).toString();
  }

  private String more() {
    Map<Check, Integer> counts = new TreeMap<>();
    unlisted.forEach(finding -> counts.merge(finding.check(), 1, Integer::sum));
    StringJoiner kinds = new StringJoiner(", ");
    counts.forEach((check, count) -> kinds.add(Phrasing.number(count) + " " + check.id()));
    return Phrasing.number(unlisted.size()) + " more with --all: " + kinds + ".\n";
  }

  /** Has enough of the unlisted findings that, as a {@link Baseline}, it leaves them out too. */
  public String json() {
    Json json = Json.of("findings", listed.stream().map(Findings::json).toList());
    if (!unlisted.isEmpty()) {
      json.with(UNLISTED, unlisted.stream().map(Findings::trace).toList());
    }
    return json.text();
  }

  public static Json json(Finding finding) {
    Json json =
        Json.of("rule", finding.rule())
            .with("level", finding.level())
            .with("message", finding.message());
    finding.details().forEach(json::with);
    return json.with("sites", finding.places().stream().map(Findings::json).toList())
        .with(FINGERPRINTS, finding.fingerprints());
  }

  private static Json trace(Finding finding) {
    String definition = finding.definition();
    return Json.of("rule", finding.rule())
        .with(
            definition == null ? "message" : Finding.DEFINITION,
            Objects.requireNonNullElse(definition, finding.message()))
        .with(FINGERPRINTS, finding.fingerprints());
  }

  private static Json json(ShownPlace place) {
    return Json.of("file", place.file().toString())
        .with("line", place.line())
        .with("column", place.column())
        .with("endLine", place.endLine())
        .with("endColumn", place.endColumn());
  }
}
