package dev.refrain.lsp.transport;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads an enum value from a later version of the protocol as the first one of its type. The
 * protocol forbids failing on it, and LSP4J would refuse the whole message.
 */
final class LenientEnums implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    if (!type.getRawType().isEnum()) {
      return null;
    }
    TypeAdapter<T> strict = gson.getDelegateAdapter(this, type);
    @SuppressWarnings("unchecked") // An enum is its own raw type.
    T first = (T) type.getRawType().getEnumConstants()[0];
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        strict.write(out, value);
      }

      @Override
      public T read(JsonReader in) throws IOException {
        JsonElement value = gson.getAdapter(JsonElement.class).read(in);
        try {
          T known = strict.fromJsonTree(value);
          return known == null ? first : known;
        } catch (IllegalArgumentException unknown) {
          return first;
        }
      }
    }.nullSafe();
  }
}
