package dev.refrain.report;

import dev.refrain.refactor.extract.Extraction;
import java.util.List;

/** One extraction, for people and for programs. */
public final class ExtractionReport {
  private ExtractionReport() {}

  /** The definition, and every site. */
  public static String listing(Extraction extraction, List<ShownPlace> sites) {
    StringBuilder out = new StringBuilder(extraction.definition().stripTrailing() + "\n\n");
    sites.forEach(site -> out.append("  at " + site + "\n"));
    return out.append('\n').toString();
  }

  /** What it saves, and all that the user should know before taking it. */
  public static String total(Extraction extraction) {
    StringBuilder out =
        new StringBuilder(
            "%s '%s' at %s saves %s.\n"
                .formatted(
                    extraction.existing() == null ? "Extracting" : "Using",
                    extraction.name(),
                    Phrasing.count(extraction.sites().size(), "site"),
                    Phrasing.count(extraction.saving(), "node")));
    if (!extraction.equations().isEmpty()) {
      out.append("Relies on the equations " + String.join(", ", extraction.equations()) + ".\n");
    }
    extraction.cautions().forEach(note -> out.append(note).append('\n'));
    return out.toString();
  }

  /** The finding as {@code check} gives it, and more. */
  public static Json json(Extraction extraction, List<ShownPlace> sites) {
    return Findings.json(Finding.repeatedCode(extraction, sites))
        .with("parameters", extraction.parameters())
        .with("sizeBefore", extraction.sizeBefore())
        .with("sizeAfter", extraction.sizeAfter());
  }
}
