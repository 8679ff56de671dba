package dev.refrain.report;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What is left of a definition's text when its names, its docstring and its layout are put aside.
 */
final class Gist {
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|[^\\s()\\[\\]{}'`,~@]+|\\S", Pattern.DOTALL);
  private static final Pattern CLOSER = Pattern.compile("[)\\]]");

  private Gist() {}

  /** The words up to the first closing bracket are taken for the name and the parameters. */
  static String of(String definition) {
    List<String> tokens = TOKEN.matcher(definition).results().map(MatchResult::group).toList();
    List<String> head = tokens.stream().takeWhile(CLOSER.asMatchPredicate().negate()).toList();
    boolean hasParameters =
        Collections.frequency(head, "(") + Collections.frequency(head, "[") == 2
            && head.size() + 2 < tokens.size();
    int start = Math.min(tokens.size(), hasParameters ? head.size() + 1 : 3);
    Set<String> names = new HashSet<>(tokens.subList(0, start));
    names.removeIf(it -> it.matches("[()\\[\\]]"));
    boolean documented = start + 2 < tokens.size() && tokens.get(start).startsWith("\"");
    Map<String, Integer> numbers = new HashMap<>();
    return tokens.stream()
        .skip(documented ? start + 1 : start)
        .map(
            it ->
                names.contains(it)
                    ? "#" + numbers.computeIfAbsent(it, unseen -> numbers.size())
                    : it)
        .collect(Collectors.joining(" "));
  }
}
