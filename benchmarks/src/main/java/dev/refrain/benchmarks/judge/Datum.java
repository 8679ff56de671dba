package dev.refrain.benchmarks.judge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An s-expression: a word, or with no word a list. */
record Datum(String word, List<Datum> items) {
  private static final Pattern SOURCE_TOKEN =
      Pattern.compile("(;.*)|\"(?:[^\"\\\\]|\\\\.)*+\"|[()\\[\\]]|[^\\s()\\[\\];]+");
  private static final Pattern CORPUS_TOKEN = Pattern.compile("'.'|#\\(|[()]|[^\\s()]+");

  static List<Datum> ofSource(String text) {
    return read(SOURCE_TOKEN.matcher(text), "([", ")]");
  }

  /** A curried program. One of DreamCoder's inventions, {@code #(...)}, is a single word. */
  static Datum ofProgram(String text) {
    List<Datum> parts = read(CORPUS_TOKEN.matcher(text), "(", ")");
    return parts.size() == 1 ? parts.get(0) : new Datum("", parts);
  }

  private static List<Datum> read(Matcher tokens, String opening, String closing) {
    record Outer(String opener, List<Datum> items) {}
    Deque<Outer> outers = new ArrayDeque<>();
    List<Datum> items = new ArrayList<>();
    while (tokens.find()) {
      String token = tokens.group();
      if (token.equals("#(") || (token.length() == 1 && opening.contains(token))) {
        outers.push(new Outer(token, items));
        items = new ArrayList<>();
      } else if (token.length() == 1 && closing.contains(token)) {
        if (outers.isEmpty()) {
          throw new Rejected("a bracket closes nothing");
        }
        Outer outer = outers.pop();
        Datum list = new Datum("", items);
        items = outer.items;
        items.add(outer.opener.equals("#(") ? new Datum("#" + list, List.of()) : list);
      } else if (tokens.groupCount() == 0 || tokens.group(1) == null) {
        items.add(new Datum(token, List.of()));
      }
    }
    if (!outers.isEmpty()) {
      throw new Rejected("a bracket is never closed");
    }
    return items;
  }

  boolean isWord() {
    return !word.isEmpty();
  }

  /** The word that starts this list, or nothing. */
  String head() {
    return items.isEmpty() ? "" : items.get(0).word;
  }

  Datum item(int index) {
    if (index >= items.size()) {
      throw new Rejected(this + " lacks a part");
    }
    return items.get(index);
  }

  List<Datum> tail() {
    return items.subList(1, items.size());
  }

  int words() {
    return isWord() ? 1 : items.stream().mapToInt(Datum::words).sum();
  }

  /** The number of arguments in all the lists whose head passes a test. */
  int arguments(Predicate<String> isCallee) {
    int own = items.isEmpty() || !isCallee.test(head()) ? 0 : items.size() - 1;
    return own + items.stream().mapToInt(item -> item.arguments(isCallee)).sum();
  }

  boolean mentions(Predicate<String> test) {
    return isWord() ? test.test(word) : items.stream().anyMatch(item -> item.mentions(test));
  }

  @Override
  public String toString() {
    return isWord()
        ? word
        : items.stream().map(Datum::toString).collect(Collectors.joining(" ", "(", ")"));
  }
}
