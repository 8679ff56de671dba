package dev.refrain.lsp;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON as a test reads and writes it. What is missing reads as null. */
public record Json(JsonElement element) {
  private static final Gson GSON = new GsonBuilder().serializeNulls().create();

  /** An object of keys and values in turn. */
  public static Json of(@Nullable Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add(String.valueOf(keysAndValues[i]), tree(keysAndValues[i + 1]));
    }
    return new Json(object);
  }

  /** The value at a path such as {@code range.start.line} or {@code items.0}. */
  public Json get(String path) {
    JsonElement found = element;
    for (String key : path.split("\\.", -1)) {
      if (found instanceof JsonArray array) {
        found = array.get(Integer.parseInt(key));
      } else {
        found =
            found instanceof JsonObject object && object.has(key)
                ? object.get(key)
                : JsonNull.INSTANCE;
      }
    }
    return new Json(found);
  }

  public Json with(String key, @Nullable Object value) {
    JsonObject copy = element.getAsJsonObject().deepCopy();
    copy.add(key, tree(value));
    return new Json(copy);
  }

  public boolean isNull() {
    return element.isJsonNull();
  }

  public boolean has(String path) {
    return !get(path).isNull();
  }

  public String text(String path) {
    return get(path).element.getAsString();
  }

  public int number(String path) {
    return get(path).element.getAsInt();
  }

  public List<Json> items() {
    return isNull()
        ? List.of()
        : element.getAsJsonArray().asList().stream().map(Json::new).toList();
  }

  /** One text from each item. */
  public List<String> texts(String path) {
    return items().stream().map(item -> item.text(path)).toList();
  }

  @Override
  public String toString() {
    return element.toString();
  }

  private static JsonElement tree(@Nullable Object value) {
    if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(item -> array.add(tree(item)));
      return array;
    }
    return value instanceof Json json ? json.element : GSON.toJsonTree(value);
  }
}
