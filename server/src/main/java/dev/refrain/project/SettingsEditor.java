package dev.refrain.project;

import com.google.gson.JsonPrimitive;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes one entry into {@code refrain.json}, in its layout, and leaves the rest of the text. */
public final class SettingsEditor {
  private static final String STEP = "  ";

  private final String text;
  private final JsonCursor json;

  private SettingsEditor(String text) {
    this.text = text;
    json = new JsonCursor(text);
  }

  /** Each method gives nothing for a text that is not the JSON that settings are. */
  public static Optional<TextEdit> setLibrary(String text, String file) {
    return set(text, List.of("library"), quoted(file));
  }

  public static Optional<TextEdit> declare(String text, String head, FormKind kind) {
    return set(text, List.of("forms", head), quoted(kind.name().toLowerCase(Locale.ROOT)));
  }

  public static Optional<TextEdit> declareLike(String text, String head, String model) {
    return set(text, List.of("forms", head), "{" + member(List.of("like"), quoted(model)) + "}");
  }

  /** Adds a file to the end of the list. */
  public static Optional<TextEdit> addDialect(String text, String file) {
    return set(text, List.of("dialects"), "[" + quoted(file) + "]")
        .map(
            edit -> {
              String old = edit.span().of(text);
              if (!old.startsWith("[")) {
                return edit;
              }
              int end =
                  edit.span().start() + old.substring(0, old.length() - 1).stripTrailing().length();
              int indented = Lines.start(text, end) + Lines.indentation(text, end).length();
              String separator =
                  end == edit.span().start() + 1
                      ? ""
                      : indented > edit.span().start()
                          ? "," + Lines.ending(text) + Lines.indentation(text, end)
                          : ", ";
              return TextEdit.insert(end, separator + quoted(file));
            });
  }

  private static Optional<TextEdit> set(String text, List<String> keys, String value) {
    if (text.isBlank()) {
      String whole = "{\n" + STEP + member(keys, value) + "\n}\n";
      return Optional.of(new TextEdit(new Span(0, text.length()), whole));
    }
    try {
      return Optional.of(new SettingsEditor(text).inObject(keys, value));
    } catch (IOException | IllegalStateException malformed) {
      return Optional.empty();
    }
  }

  /** Reads an object to its end. Of two members with one key the last counts, as in the reader. */
  private TextEdit inObject(List<String> keys, String value) throws IOException {
    json.beginObject();
    int end = json.token().end();
    int lastKey = -1;
    TextEdit edit = null;
    while (json.hasNext()) {
      boolean wanted = json.nextName().equals(keys.get(0));
      lastKey = json.token().start();
      if (wanted && keys.size() > 1) {
        edit = inObject(keys.subList(1, keys.size()), value);
      } else {
        Span old = skipValue();
        edit = wanted ? new TextEdit(old, value) : edit;
      }
      end = json.token().end();
    }
    json.endObject();
    return edit != null ? edit : TextEdit.insert(end, separator(lastKey) + member(keys, value));
  }

  private Span skipValue() throws IOException {
    // Only once it has been peeked at is the value the current token.
    var unused = json.peek();
    int start = json.token().start();
    json.skipValue();
    return new Span(start, json.token().end());
  }

  private String separator(int lastKey) {
    if (lastKey < 0) {
      return "";
    }
    return Lines.startsLine(text, lastKey)
        ? "," + Lines.ending(text) + Lines.indentation(text, lastKey)
        : ", ";
  }

  private static String member(List<String> keys, String value) {
    List<String> inner = keys.subList(1, keys.size());
    return quoted(keys.get(0))
        + ": "
        + (inner.isEmpty() ? value : "{" + member(inner, value) + "}");
  }

  private static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }
}
