package dev.refrain.project;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.io.IOException;
import java.io.StringReader;

/**
 * A strict JSON reader that knows where it is. Gson keeps its position to itself, so it is fed one
 * character at a time.
 */
final class JsonCursor extends JsonReader {
  private static final String SEPARATORS = " \t\r\n,:[]{}";

  private static final class Trickle extends StringReader {
    int offset;
    boolean exhausted;

    Trickle(String text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
      int count = super.read(buffer, start, Math.min(length, 1));
      offset += Math.max(count, 0);
      exhausted = count < 0;
      return count;
    }
  }

  private final String text;
  private final Trickle input;

  JsonCursor(String text) {
    this(text, new Trickle(text));
  }

  private JsonCursor(String text, Trickle input) {
    super(input);
    this.text = text;
    this.input = input;
    setStrictness(Strictness.STRICT);
  }

  boolean isBlank() {
    return text.isBlank();
  }

  void expectEnd() throws IOException {
    if (peek() != JsonToken.END_DOCUMENT) {
      throw new IOException("text after the end");
    }
  }

  /** The token that was last read or peeked at. */
  Span token() {
    // Gson reads one character past a number or a word to see where it ends.
    Span last = Span.at(0);
    for (Span next = tokenFrom(0); next.start() < input.offset; next = tokenFrom(next.end())) {
      boolean overread = next.start() == last.end() && next.end() == input.offset && isWord(last);
      last = overread ? last : next;
    }
    return last;
  }

  /** The place where reading failed. */
  Problem syntaxError() {
    if (input.exhausted) {
      return new Problem(Span.at(text.stripTrailing().length()), "the JSON ends too early");
    }
    Span place = token();
    String hint = text.startsWith("/", place.start()) ? ", which has no comments" : "";
    return new Problem(place, "this is not valid JSON" + hint);
  }

  private boolean isWord(Span token) {
    return !token.isEmpty() && (SEPARATORS + '"').indexOf(text.charAt(token.start())) < 0;
  }

  private Span tokenFrom(int offset) {
    int start = offset;
    while (start < text.length() && text.charAt(start) <= ' ') {
      start++;
    }
    int end = Math.min(start + 1, text.length());
    if (text.startsWith("\"", start)) {
      while (end < text.length() && text.charAt(end) != '"') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      end++;
    } else if (isWord(new Span(start, end))) {
      while (end < text.length() && SEPARATORS.indexOf(text.charAt(end)) < 0) {
        end++;
      }
    }
    return new Span(start, Math.min(end, text.length()));
  }
}
