package dev.refrain.lsp.transport;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;

class DiagnosticWriterTest {
  @Test
  void itWritesWhatTheLibraryWould() {
    String awkward = "\"},\\ <b> \n\u2028 é 😀";
    Range range = new Range(new Position(1, 2), new Position(3, 4));
    Diagnostic hint = new Diagnostic(range, awkward, DiagnosticSeverity.Hint, "refrain", "code");
    DiagnosticRelatedInformation other =
        new DiagnosticRelatedInformation(new Location("file:///b%20c.scm", range), awkward);
    hint.setRelatedInformation(List.of(other, other));
    Diagnostic error = new Diagnostic(range, "wrong", DiagnosticSeverity.Error, "refrain");

    Gson direct =
        Connection.GSON.newBuilder().registerTypeAdapterFactory(new DiagnosticWriter()).create();
    for (PublishDiagnosticsParams params :
        List.of(
            new PublishDiagnosticsParams("file:///a.scm", List.of(hint, error), 7),
            new PublishDiagnosticsParams("file:///a.scm", List.of()))) {
      assertThat(JsonParser.parseString(direct.toJson(params)))
          .isEqualTo(Connection.GSON.toJsonTree(params));
    }
  }
}
