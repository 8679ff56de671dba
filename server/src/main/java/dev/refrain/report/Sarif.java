package dev.refrain.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Findings as a SARIF 2.1.0 log. Section numbers are those of the OASIS standard. */
public final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private Sarif() {}

  public static String of(List<Finding> findings, String version) {
    List<Json> rules =
        List.of(
            rule(
                Finding.REPEATED_CODE,
                "Repeated code could be one function.",
                "Run 'refrain learn --write', or put the comment '; refrain: ignore' above a site."),
            rule(
                Finding.ARGUMENT_COUNT,
                "A call has the wrong number of arguments.",
                "Pass one argument for each parameter of the definition."));
    Json driver = Json.of("name", "Refrain").with("version", version).with("rules", rules);
    Json run =
        Json.of("tool", Json.of("driver", driver))
            .with("columnKind", "utf16CodeUnits")
            .with("newlineSequences", List.of("\r\n", "\n", "\r"))
            .with("results", findings.stream().map(Sarif::result).toList());
    return Json.of("$schema", SCHEMA).with("version", "2.1.0").with("runs", List.of(run)).text();
  }

  private static Json rule(String id, String description, String help) {
    return Json.of("id", id)
        .with("shortDescription", Json.of("text", description))
        .with("help", Json.of("text", help));
  }

  private static Json result(Finding finding) {
    List<Place> places = finding.places();
    List<Json> others =
        IntStream.range(1, places.size())
            .mapToObj(
                i -> location(places.get(i)).with("id", i).with("message", message("Also here.")))
            .toList();
    return Json.of("ruleId", finding.rule())
        .with("level", finding.level())
        .with("message", message(finding.message() + "."))
        .with("locations", List.of(location(places.get(0))))
        .with("relatedLocations", others);
  }

  /** Braces would be placeholders (3.11.5). */
  private static Json message(String text) {
    return Json.of("text", text.replace("{", "{{").replace("}", "}}"));
  }

  private static Json location(Place place) {
    Json region =
        Json.of("startLine", place.line())
            .with("startColumn", place.column())
            .with("endLine", place.endLine())
            .with("endColumn", place.endColumn());
    Json artifact = Json.of("uri", uri(place.file()));
    return Json.of(
        "physicalLocation", Json.of("artifactLocation", artifact).with("region", region));
  }

  /** Relative to the working folder where it can be, which is what code-scanning services match. */
  private static String uri(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path here = Path.of("").toAbsolutePath();
    if (!absolute.startsWith(here)) {
      return absolute.toUri().toASCIIString();
    }
    StringJoiner uri = new StringJoiner("/");
    for (Path name : here.relativize(absolute)) {
      uri.add(URLEncoder.encode(name.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
    }
    return uri.toString();
  }
}
