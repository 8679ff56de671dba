package dev.refrain.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;

/** Builds a JSON object in one expression, with its keys in the order given. */
public final class Json {
  private final JsonObject object = new JsonObject();

  static Json of(String key, Object value) {
    return new Json().with(key, value);
  }

  /** Adds a string, a number, another object, or a list of these. */
  public Json with(String key, Object value) {
    object.add(key, element(value));
    return this;
  }

  private static JsonElement element(Object value) {
    if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(item -> array.add(element(item)));
      return array;
    }
    if (value instanceof Json json) {
      return json.object;
    }
    return value instanceof Number n ? new JsonPrimitive(n) : new JsonPrimitive((String) value);
  }

  /** The text, indented, with a final newline. */
  public String text() {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(object)
        + "\n";
  }
}
