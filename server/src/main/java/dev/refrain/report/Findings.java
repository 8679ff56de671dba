package dev.refrain.report;

import dev.refrain.refactor.extract.Extraction;
import java.util.List;

/** What {@code check} found, as text and as JSON. */
public final class Findings {
  private static final int SITES_LISTED = 10;

  private Findings() {}

  /** Each finding starts with a line that editors and CI logs recognise as a compiler's. */
  public static String text(List<Finding> findings) {
    StringBuilder out = new StringBuilder();
    for (Finding finding : findings) {
      List<Place> places = finding.places();
      out.append(places.get(0) + ": " + finding.level() + ": " + finding.message() + "\n");
      if (finding.extraction() != null) {
        out.append(finding.extraction().definition().indent(4));
      }
      for (Place other : places.subList(1, Math.min(places.size(), SITES_LISTED))) {
        out.append("  also at " + other + "\n");
      }
      if (places.size() > SITES_LISTED) {
        out.append("  and at " + Words.count(places.size() - SITES_LISTED, "more site") + "\n");
      }
      out.append('\n');
    }
    String total = findings.isEmpty() ? "No findings" : Words.count(findings.size(), "finding");
    return out.append(total).append(".\n").toString();
  }

  public static String json(List<Finding> findings) {
    return Json.of("findings", findings.stream().map(Findings::json).toList()).text();
  }

  private static Json json(Finding finding) {
    Json json =
        Json.of("rule", finding.rule())
            .with("level", finding.level())
            .with("message", finding.message());
    Extraction extraction = finding.extraction();
    if (extraction != null) {
      json.with("name", extraction.name())
          .with("definition", extraction.definition())
          .with("saves", extraction.saving())
          .with("equations", extraction.equations());
    }
    return json.with("sites", finding.places().stream().map(Findings::json).toList());
  }

  private static Json json(Place place) {
    return Json.of("file", place.file().toString())
        .with("line", place.line())
        .with("column", place.column())
        .with("endLine", place.endLine())
        .with("endColumn", place.endColumn());
  }
}
