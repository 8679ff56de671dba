package dev.refrain.workspace;

import dev.refrain.dialect.Source;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.program.Silence;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.text.Fingerprint;
import dev.refrain.text.Location;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What tells a finding from others on the same lines, for a comment that silences it alone. Users'
 * files hold these marks, so how they are made must not change.
 */
public final class FindingMarks {
  private static final Pattern WORD = Pattern.compile("[^\\s()\\[\\]{}]+|\\S");
  private static final int OPENING_TOKENS = 12;
  private static final int SITES_TRIED = 12;

  private FindingMarks() {}

  /** Goes by the function's body, whatever the function and its parameters come to be called. */
  public static String of(Extraction extraction) {
    Set<String> names = new HashSet<>(extraction.parameters());
    names.add(extraction.name());
    return ofBody(extraction.body(), names);
  }

  /**
   * Whether a mark is a suggestion's. It may have been made when the body was less tidy, or when a
   * parameter had the name of a word in the body, so it is tried against the sites' own code too.
   */
  static boolean fits(Program program, Extraction extraction, String mark) {
    return of(extraction).equals(mark)
        || extraction.locations().stream()
            .limit(SITES_TRIED)
            .flatMap(
                site ->
                    Stream.of(true, false)
                        .flatMap(
                            it ->
                                SiteBody.of(program, extraction.abstraction(), site, it).stream()))
            .anyMatch(body -> ofBody(body.text(), body.parameters()).equals(mark));
  }

  private static String ofBody(String body, Set<String> names) {
    Map<String, Integer> numbers = new HashMap<>();
    return mark(
        words(body)
            .map(
                word ->
                    names.contains(word)
                        ? "#" + numbers.computeIfAbsent(word, unseen -> numbers.size())
                        : word));
  }

  /** Goes by how the first copy opens. */
  public static String of(Program program, SimilarCode similar) {
    Location first = similar.sites().get(0);
    return opening(first.span().of(Objects.requireNonNull(program.source(first.path())).text()));
  }

  /**
   * Whether a mark is one that some copies had as similar code. It holds when they gain a copy, or
   * when they come to be rewritable.
   */
  static boolean opensAny(Program program, List<Location> copies, String mark) {
    for (Location copy : copies) {
      Source source = Objects.requireNonNull(program.source(copy.path()));
      if (Nodes.muchTheSame(source.tree(), copy.span()).stream()
          .anyMatch(it -> opening(it.of(source.text())).equals(mark))) {
        return true;
      }
    }
    return false;
  }

  private static String opening(String code) {
    return mark(words(code).limit(OPENING_TOKENS));
  }

  private static Stream<String> words(String code) {
    return WORD.matcher(code).results().map(MatchResult::group);
  }

  private static String mark(Stream<String> words) {
    return Fingerprint.of(words.collect(Collectors.joining(" ")), Silence.MARK_DIGITS);
  }
}
