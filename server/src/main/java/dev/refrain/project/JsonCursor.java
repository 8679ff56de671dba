package dev.refrain.project;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A strict JSON reader that knows where it is, and notes each value of a wrong kind. Gson keeps its
 * position to itself, so it is fed one character at a time.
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

  /** Reads the value of one member of an object. */
  @FunctionalInterface
  interface Member {
    void read(String key) throws IOException;
  }

  private final List<Problem> problems = new ArrayList<>();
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

  List<Problem> problems() {
    return problems;
  }

  /** Reads the whole text, which is one object or blank. */
  void document(String expectation, Member member) {
    try {
      if (!text.isBlank()) {
        object(expectation, member);
        if (peek() != JsonToken.END_DOCUMENT) {
          throw new IOException("text after the end");
        }
      }
    } catch (IOException e) {
      problems.add(syntaxError());
    }
  }

  void object(String expectation, Member member) throws IOException {
    if (expect(JsonToken.BEGIN_OBJECT, expectation)) {
      beginObject();
      while (hasNext()) {
        member.read(nextName());
      }
      endObject();
    }
  }

  void strings(String expectation, Consumer<String> each) throws IOException {
    if (expect(JsonToken.BEGIN_ARRAY, expectation)) {
      beginArray();
      while (hasNext()) {
        string(expectation, each);
      }
      endArray();
    }
  }

  void string(String expectation, Consumer<String> use) throws IOException {
    if (expect(JsonToken.STRING, expectation)) {
      use.accept(nextString());
    }
  }

  /** Whether the next value is of this kind. If not, it is reported and skipped. */
  boolean expect(JsonToken kind, String expectation) throws IOException {
    if (peek() == kind) {
      return true;
    }
    Span start = token();
    skipValue();
    problem(start, expectation);
    return false;
  }

  /** Reports a problem with the token last read. */
  void problem(String message) {
    problem(token(), message);
  }

  void problem(Span place, String message) {
    problems.add(new Problem(place, message));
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
  private Problem syntaxError() {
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
