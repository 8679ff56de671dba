package dev.refrain.report;

import dev.refrain.project.GitRepository;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Findings as a SARIF 2.1.0 log. Section numbers are those of the OASIS standard. */
public final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  /** GitHub shows 100 locations of a result, and rejects the whole log if one has over 1,000. */
  private static final int MOST_LOCATIONS = 100;

  private final Map<Path, List<String>> lineHashes = new HashMap<>();

  private Sarif() {}

  public static String of(List<Finding> findings, String version) {
    Sarif log = new Sarif();
    List<Json> rules = Stream.of(Check.values()).map(Sarif::rule).toList();
    Json driver = Json.of("name", "Refrain").with("version", version).with("rules", rules);
    Json run =
        Json.of("tool", Json.of("driver", driver))
            .with("columnKind", "utf16CodeUnits")
            .with("newlineSequences", List.of("\r\n", "\n", "\r"))
            .with("results", findings.stream().map(log::result).toList());
    return Json.of("$schema", SCHEMA).with("version", "2.1.0").with("runs", List.of(run)).text();
  }

  private static Json rule(Check check) {
    return Json.of("id", check.id())
        .with("shortDescription", text(check.summary))
        .with("fullDescription", text(check.description))
        .with("help", text(check.help))
        .with("defaultConfiguration", Json.of("level", check.level));
  }

  /** GitHub shows only the related locations that the message links to (3.11.6). */
  private Json result(Finding finding) {
    List<ShownPlace> places = finding.places();
    List<Json> related = new ArrayList<>();
    StringBuilder message = new StringBuilder(escape(finding.line()));
    for (int id = 1; id < Math.min(places.size(), MOST_LOCATIONS); id++) {
      ShownPlace place = places.get(id);
      String label = escape(place.file().getFileName() + ":" + place.line());
      related.add(location(place).with("id", id).with("message", text("Also here.")));
      message.append(id == 1 ? ". Also at " : ", ").append("[" + label + "](" + id + ")");
    }
    if (places.size() > MOST_LOCATIONS) {
      message.append(" and " + Phrasing.count(places.size() - MOST_LOCATIONS, "more site"));
    }
    return Json.of("ruleId", finding.rule())
        .with("level", finding.level())
        .with("message", text(message + "."))
        .with("locations", List.of(location(places.get(0))))
        .with("relatedLocations", related)
        .with("partialFingerprints", fingerprints(places.get(0)));
  }

  /**
   * GitHub reads only the first. The second is the one of a baseline, and survives a new layout.
   */
  private Json fingerprints(ShownPlace place) {
    List<String> lines =
        lineHashes.computeIfAbsent(place.file(), file -> LineHashes.of(place.text()));
    return Json.of("primaryLocationLineHash", lines.get(place.line() - 1))
        .with("siteHash/v1", place.fingerprint());
  }

  private static Json text(String text) {
    return Json.of("text", text);
  }

  /** Braces would be placeholders (3.11.5), and square brackets links (3.11.6). */
  private static String escape(String text) {
    return text.replaceAll("[{}]", "$0$0").replaceAll("[\\[\\]\\\\]", "\\\\$0");
  }

  private static Json location(ShownPlace place) {
    Json region =
        Json.of("startLine", place.line())
            .with("startColumn", place.column())
            .with("endLine", place.endLine())
            .with("endColumn", place.endColumn());
    Json artifact = Json.of("uri", uri(place.file()));
    return Json.of(
        "physicalLocation", Json.of("artifactLocation", artifact).with("region", region));
  }

  /**
   * Relative to the top of the repository, which is what code-scanning services match. The working
   * folder's repository goes first, as the file may be in one of its submodules.
   */
  private static String uri(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path here = Path.of("").toAbsolutePath();
    Path root =
        Stream.of(GitRepository.topOf(here), GitRepository.topOf(absolute), here)
            .filter(top -> top != null && absolute.startsWith(top))
            .findFirst()
            .orElse(null);
    if (root == null) {
      return absolute.toUri().toASCIIString();
    }
    StringJoiner uri = new StringJoiner("/");
    for (Path name : root.relativize(absolute)) {
      uri.add(URLEncoder.encode(name.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
    }
    return uri.toString();
  }
}
