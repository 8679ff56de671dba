package dev.refrain.lsp.transport;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * Writes the members of diagnostics that the server sets. One key can change thousands of hints,
 * and writing them by reflection took longer than finding them.
 */
final class DiagnosticWriter implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    if (!type.getRawType().equals(PublishDiagnosticsParams.class)) {
      return null;
    }
    TypeAdapter<T> reflective = gson.getDelegateAdapter(this, type);
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        PublishDiagnosticsParams params = (PublishDiagnosticsParams) value;
        out.beginObject().name("uri").value(params.getUri());
        out.name("diagnostics").jsonValue(new Text(gson).of(params.getDiagnostics()));
        out.name("version").value(params.getVersion()).endObject();
      }

      @Override
      public T read(JsonReader in) throws IOException {
        return reflective.read(in);
      }
    };
  }

  private static final class Text {
    private final Gson gson;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, String> quoted = new HashMap<>();

    Text(Gson gson) {
      this.gson = gson;
    }

    String of(List<Diagnostic> diagnostics) {
      out.append('[');
      for (int i = 0; i < diagnostics.size(); i++) {
        out.append(i == 0 ? "" : ",");
        add(diagnostics.get(i));
      }
      return out.append(']').toString();
    }

    private void add(Diagnostic diagnostic) {
      out.append("{\"range\":");
      add(diagnostic.getRange());
      out.append(",\"severity\":").append(diagnostic.getSeverity().getValue());
      if (diagnostic.getCode() != null) {
        add(",\"code\":", diagnostic.getCode().getLeft());
      }
      add(",\"source\":", diagnostic.getSource());
      add(",\"message\":", diagnostic.getMessage().getLeft());
      List<DiagnosticRelatedInformation> related = diagnostic.getRelatedInformation();
      if (related != null) {
        out.append(",\"relatedInformation\":[");
        for (int i = 0; i < related.size(); i++) {
          add(
              i == 0 ? "{\"location\":{\"uri\":" : ",{\"location\":{\"uri\":",
              related.get(i).getLocation().getUri());
          out.append(",\"range\":");
          add(related.get(i).getLocation().getRange());
          add("},\"message\":", related.get(i).getMessage());
          out.append('}');
        }
        out.append(']');
      }
      out.append('}');
    }

    private void add(Range range) {
      out.append("{\"start\":{\"line\":").append(range.getStart().getLine());
      out.append(",\"character\":").append(range.getStart().getCharacter());
      out.append("},\"end\":{\"line\":").append(range.getEnd().getLine());
      out.append(",\"character\":").append(range.getEnd().getCharacter()).append("}}");
    }

    private void add(String before, String text) {
      out.append(before).append(quoted.computeIfAbsent(text, gson::toJson));
    }
  }
}
