package dev.refrain.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.refrain.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The findings of an earlier run, which {@code check} leaves out. A finding is an old one if all
 * its sites are, or if an old one that is gone said the same of at least as many sites. So one more
 * copy of old code is new.
 */
public final class Baseline {
  public static final Baseline NONE = new Baseline(List.of());

  private static final List<String> OF_COPIES =
      List.of(Check.REPEATED_CODE.id(), Check.SIMILAR_CODE.id());

  /**
   * An earlier finding. One that an older release wrote has no fingerprints.
   *
   * @param gist the {@link Gist} of its definition, or else its message
   */
  private record Old(String rule, String gist, int sites, List<String> fingerprints) {
    boolean saysTheSameAs(Finding finding, String gistNow) {
      return rule.equals(finding.rule())
          && gist.equals(gistNow)
          && sites >= finding.places().size();
    }
  }

  private final List<Old> old;

  private Baseline(List<Old> old) {
    this.old = old;
  }

  /**
   * Reads what {@link Findings#json} wrote.
   *
   * @throws InputException if the text is anything else
   */
  public static Baseline parse(String file, String text) {
    try {
      JsonObject report = JsonParser.parseString(text).getAsJsonObject();
      List<JsonElement> findings =
          new ArrayList<>(member(report, "findings").getAsJsonArray().asList());
      findings.addAll(items(report, Findings.UNLISTED));
      return new Baseline(findings.stream().map(it -> old(it.getAsJsonObject())).toList());
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException other) {
      throw new InputException(
          file + ": a baseline is the output of 'refrain check --format json', and this is not");
    }
  }

  /** The findings that are not old ones, in the same order. */
  public List<Finding> newAmong(List<Finding> findings) {
    if (old.isEmpty()) {
      return findings;
    }
    Map<String, Long> sites = counts(old.stream().flatMap(it -> keys(it.rule, it.fingerprints)));
    List<Old> gone = new ArrayList<>(old);
    List<Finding> changed = new ArrayList<>();
    for (Finding finding : findings) {
      Map<String, Long> needed = counts(keys(finding.rule(), finding.fingerprints()));
      if (needed.entrySet().stream()
          .allMatch(it -> sites.getOrDefault(it.getKey(), 0L) >= it.getValue())) {
        needed.forEach((site, count) -> sites.merge(site, -count, Long::sum));
        takeMatch(gone, finding);
      } else {
        changed.add(finding);
      }
    }
    changed.removeIf(finding -> takeMatch(gone, finding) || takeAlike(sites, finding));
    return changed;
  }

  /**
   * Whether each site is much the same as an old one that is still unclaimed. A later release may
   * rewrite what an earlier one only called similar, or share a little more of it.
   */
  private static boolean takeAlike(Map<String, Long> unclaimed, Finding finding) {
    if (!OF_COPIES.contains(finding.rule())) {
      return false;
    }
    Map<String, Long> claimed = new HashMap<>();
    for (ShownPlace site : finding.places()) {
      List<String> alike = site.alike().stream().map(site::fingerprint).toList();
      Optional<String> old =
          OF_COPIES.stream()
              .flatMap(rule -> keys(rule, alike))
              .filter(key -> unclaimed.getOrDefault(key, 0L) > claimed.getOrDefault(key, 0L))
              .findFirst();
      if (old.isEmpty()) {
        return false;
      }
      claimed.merge(old.get(), 1L, Long::sum);
    }
    claimed.forEach((key, count) -> unclaimed.merge(key, -count, Long::sum));
    return true;
  }

  private static boolean takeMatch(List<Old> old, Finding finding) {
    String gist = gist(finding);
    return old.stream()
        .filter(it -> it.saysTheSameAs(finding, gist))
        .findFirst()
        .map(old::remove)
        .orElse(false);
  }

  private static String gist(Finding finding) {
    String definition = finding.definition();
    return definition == null ? finding.message() : Gist.of(definition);
  }

  private static Stream<String> keys(String rule, List<String> fingerprints) {
    return fingerprints.stream().map(fingerprint -> rule + " " + fingerprint);
  }

  private static Map<String, Long> counts(Stream<String> keys) {
    return keys.collect(Collectors.toMap(key -> key, key -> 1L, Long::sum, HashMap::new));
  }

  private static Old old(JsonObject finding) {
    List<String> fingerprints =
        items(finding, Findings.FINGERPRINTS).stream().map(JsonElement::getAsString).toList();
    return new Old(
        member(finding, "rule").getAsString(),
        finding.has(Finding.DEFINITION)
            ? Gist.of(member(finding, Finding.DEFINITION).getAsString())
            : member(finding, "message").getAsString(),
        Math.max(fingerprints.size(), items(finding, "sites").size()),
        fingerprints);
  }

  private static JsonElement member(JsonObject object, String key) {
    return Objects.requireNonNullElse(object.get(key), JsonNull.INSTANCE);
  }

  private static List<JsonElement> items(JsonObject object, String key) {
    return object.has(key) ? member(object, key).getAsJsonArray().asList() : List.of();
  }
}
