package dev.refrain.dialect.file;

import dev.refrain.dialect.file.Stencil.Bracket;
import dev.refrain.dialect.file.Stencil.Hole;
import dev.refrain.dialect.file.Stencil.Item;
import dev.refrain.dialect.file.Stencil.Repeat;
import dev.refrain.syntax.Lexicon;
import dev.refrain.text.Nearest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the shape on a line. */
final class StencilParser {
  private static final int MAX_TOKENS = 200;

  /** With more in one list, fitting a long form to it could take too long. */
  private static final int MAX_REPEATS = 2;

  private static final int MAX_OPTIONS = 4;

  /**
   * Angle brackets group only where they touch a placeholder or a bracket; {@code ->} is a word.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "[()\\[\\]{}]|\\.\\.\\.|<(?=[(\\[{]|[^\\w\\s]*[A-Z]{2}|:\\w)|(?<=[A-Z]{2}|[)\\]}?])>"
              + "|(?<=[A-Z]{2}|[)\\]}>])\\?|(?:(?!\\.\\.\\.|(?<=[A-Z]{2})[>?])[^()\\[\\]{}])+");

  private static final Pattern HOLE = Pattern.compile("(\\p{Punct}*)([A-Z]{2,})(\\p{Punct}*)");
  private static final Pattern OPENS_GROUP = Pattern.compile("<[a-z\\\\][^>]*");
  private static final Pattern CLOSES_GROUP = Pattern.compile("(.*[a-z0-9](?=>)|>(?=\\?))>?\\??");
  private static final List<String> PLACEHOLDERS =
      Stream.of(Placeholder.values()).map(Placeholder::name).toList();

  private final Key key;
  private final Deque<Word> tokens = new ArrayDeque<>();
  private final Set<Integer> wordStarts = new HashSet<>();

  private StencilParser(Key key, Line line) {
    this.key = key;
    for (Word word : line.values()) {
      wordStarts.add(word.start());
      if (word.text().length() > 5 * MAX_TOKENS) {
        throw word.bad("this shape is too long");
      }
      TOKEN
          .matcher(word.text())
          .results()
          .forEach(it -> tokens.add(word.part(it.start(), it.end())));
    }
    if (tokens.size() > MAX_TOKENS) {
      throw line.first().bad("this shape is too long");
    }
  }

  static Stencil parse(Key key, Line line) {
    StencilParser parser = new StencilParser(key, line);
    Stencil stencil = new Stencil(key, line, parser.item(parser.tokens.remove(), false));
    Word extra = parser.tokens.peek();
    if (extra != null) {
      throw extra.bad(
          extra.text().startsWith(";")
              ? "a comment needs a line of its own"
              : "a shape is one form, and it has ended before this");
    }
    StencilRules.check(stencil);
    return stencil;
  }

  private Item item(Word token, boolean isHead) {
    String text = token.text();
    if (text.matches("[(\\[{]")) {
      return new Bracket(text, items(token, Lexicon.closerOf(text)));
    }
    if (text.matches("[)\\]}]|\\.\\.\\.")) {
      throw token.bad("'" + text + "' does not belong here");
    }
    if (text.equals("\\n")) {
      return new Stencil.Break();
    }
    if (text.startsWith("\\") && text.length() > 1) {
      return new Stencil.Literal(text.substring(1));
    }
    Matcher hole = HOLE.matcher(text);
    if (hole.matches() && PLACEHOLDERS.contains(hole.group(2))) {
      return new Hole(Placeholder.valueOf(hole.group(2)), hole.group(1), hole.group(3));
    }
    if (!isHead && (hole.matches() || PLACEHOLDERS.stream().anyMatch(text::contains))) {
      throw token.bad(
          "'%s' is no placeholder%s Those of '%s' are %s. For the word itself, write \\%1$s"
              .formatted(text, hint(text), key.word(), StencilRules.placeholders(key)));
    }
    return new Stencil.Literal(text);
  }

  private static String hint(String typed) {
    String hint = Nearest.hint(typed, PLACEHOLDERS);
    return hint.isEmpty() ? "." : hint;
  }

  private List<Item> items(Word opener, String closer) {
    List<List<Item>> groups = new ArrayList<>();
    for (Word token = next(opener, closer);
        !token.text().equals(closer);
        token = next(opener, closer)) {
      String text = token.text();
      if (text.equals("...") || (text.equals("?") && !wordStarts.contains(token.start()))) {
        repeat(token, groups);
      } else if (text.equals("<")
          && !tokens.isEmpty()
          && tokens.peek().start() == token.span().end()) {
        groups.add(items(token, ">"));
      } else {
        groups.add(List.of(item(token, groups.isEmpty() && closer.equals(")"))));
      }
    }
    List<Item> items = groups.stream().flatMap(List::stream).toList();
    if (count(items, false) > MAX_REPEATS || count(items, true) > MAX_OPTIONS) {
      throw opener.bad(
          "a list may have " + MAX_REPEATS + " repeats and " + MAX_OPTIONS + " options");
    }
    return items;
  }

  private static long count(List<Item> items, boolean optional) {
    return items.stream()
        .filter(it -> it instanceof Repeat repeat && repeat.optional() == optional)
        .count();
  }

  /** An angle bracket that touches a plain word groups too, as in {@code <else LAZY>?}. */
  private Word next(Word opener, String closer) {
    Word token = tokens.poll();
    if (token == null) {
      throw opener.bad("this '" + opener.text() + "' is never closed");
    }
    String text = token.text();
    Matcher closes = CLOSES_GROUP.matcher(text);
    int cut =
        OPENS_GROUP.matcher(text).matches()
            ? 1
            : closer.equals(">") && closes.matches() ? closes.end(1) : 0;
    if (cut > 0) {
      tokens.push(token.part(cut, text.length()));
    }
    return cut > 0 ? token.part(0, cut) : token;
  }

  private void repeat(Word mark, List<List<Item>> groups) {
    boolean optional = mark.text().equals("?");
    boolean breaks =
        !optional
            && !groups.isEmpty()
            && groups.get(groups.size() - 1).equals(List.of(new Stencil.Break()));
    int end = groups.size() - (breaks ? 1 : 0);
    int start = end - 1;
    // In [VARIABLE VALUE ...] it goes without saying that the two repeat together.
    for (int i = start - 1;
        !optional && i >= 0 && StencilRules.isPerItem(key, groups.get(end - 1));
        i--) {
      start = StencilRules.isPerItem(key, groups.get(i)) ? i : start;
    }
    List<Item> items =
        start < 0 ? List.of() : groups.subList(start, end).stream().flatMap(List::stream).toList();
    if (items.stream().allMatch(Stencil.Break.class::isInstance)
        || items.stream().anyMatch(Repeat.class::isInstance)) {
      throw mark.bad(
          "'" + mark.text() + "' must follow a word, a bracket, or several of those in < >");
    }
    groups.subList(start, groups.size()).clear();
    groups.add(List.of(new Repeat(items, optional, breaks)));
  }
}
