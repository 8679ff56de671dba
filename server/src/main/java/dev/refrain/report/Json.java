package dev.refrain.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a JSON object in one expression, with its keys in the order given. */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  static Json of(String key, Object value) {
    return new Json().with(key, value);
  }

  /** Adds a string, a number, a truth value, another object, or a list of these. */
  public Json with(String key, Object value) {
    members.put(key, value);
    return this;
  }

  /** The text, indented, with a final newline. */
  public String text() {
    // A whole Gson takes long to set up.
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setIndent("  ");
      write(this, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  private static void write(Object value, JsonWriter out) throws IOException {
    if (value instanceof List<?> list) {
      out.beginArray();
      for (Object item : list) {
        write(item, out);
      }
      out.endArray();
    } else if (value instanceof Boolean truth) {
      out.value(truth);
    } else if (value instanceof Json json) {
      out.beginObject();
      for (Map.Entry<String, Object> member : json.members.entrySet()) {
        write(member.getValue(), out.name(member.getKey()));
      }
      out.endObject();
    } else if (value instanceof Number number) {
      out.value(number);
    } else {
      out.value((String) value);
    }
  }
}
