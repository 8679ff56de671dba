package dev.refrain.project;

import com.google.gson.stream.JsonToken;
import dev.refrain.program.Dialects;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one {@code refrain.json}, and goes on after a bad value. */
final class SettingsReader {
  private static final Map<String, Settings.Scope> SCOPES =
      Map.of("workspace", Settings.Scope.WORKSPACE, "openFiles", Settings.Scope.OPEN_FILES);
  private static final Map<String, FormKind> FORM_KINDS =
      Map.of("lazy", FormKind.LAZY, "opaque", FormKind.OPAQUE, "procedure", FormKind.PROCEDURE);

  private static final Pattern SPECIAL_FORM =
      Pattern.compile("\"([^\"]++)\"\\s*:\\s*\"(lazy|opaque)\"");

  private final String text;
  private final JsonCursor json;
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> exclude = new ArrayList<>();
  private final Map<String, FormKind> forms = new HashMap<>();
  private String library = Settings.DEFAULT.library();
  private Settings.Scope scope = Settings.DEFAULT.scope();
  private int maxArity = Settings.DEFAULT.maxArity();
  private int minSavings = Settings.DEFAULT.minSavings();

  SettingsReader(String text) {
    this.text = text;
    json = new JsonCursor(text);
  }

  Settings read() {
    try {
      if (!json.isBlank() && expect(JsonToken.BEGIN_OBJECT, "the settings are one JSON object")) {
        json.beginObject();
        while (json.hasNext()) {
          setting(json.nextName());
        }
        json.endObject();
        json.expectEnd();
      }
    } catch (IOException e) {
      problems.add(json.syntaxError());
    }

    if (!problems.isEmpty()) {
      salvageForms();
    }
    return new Settings(library, exclude, scope, maxArity, minSavings, forms, problems);
  }

  /** An editor carries on with bad settings, and must not take a special form for a function. */
  private void salvageForms() {
    for (Matcher form = SPECIAL_FORM.matcher(text); form.find(); ) {
      forms.putIfAbsent(form.group(1), FORM_KINDS.getOrDefault(form.group(2), FormKind.OPAQUE));
    }
  }

  private void setting(String key) throws IOException {
    switch (key) {
      case "$schema" -> json.skipValue();
      case "library" -> library();
      case "exclude" -> exclude();
      case "forms" -> forms();
      case "maxArity" -> maxArity = count(key, Settings.ARITY_LIMIT, maxArity);
      case "minSavings" -> minSavings = count(key, Integer.MAX_VALUE, minSavings);
      case "scope" -> {
        Settings.Scope chosen = choice(SCOPES, "'scope' is \"workspace\" or \"openFiles\"");
        scope = chosen == null ? scope : chosen;
      }
      default -> {
        problem(
            "'"
                + key
                + "' is not a setting; there are library, exclude, scope, maxArity, minSavings"
                + " and forms");
        json.skipValue();
      }
    }
  }

  private void library() throws IOException {
    if (!expect(JsonToken.STRING, "'library' is the name of a file")) {
      return;
    }
    String name = json.nextString().replace('\\', '/');
    try {
      Path path = Path.of(name).normalize();
      if (path.getRoot() != null || path.startsWith("..") || name.matches("[A-Za-z]:.*")) {
        problem("the library must be inside the project, and named relative to its folder");
      } else if (Dialects.of(path) == null) {
        problem("the library must be a source file, such as \"library.rfn\"");
      } else {
        library = path.toString();
      }
    } catch (InvalidPathException e) {
      problem("'library' is not a valid file name");
    }
  }

  private void exclude() throws IOException {
    String expectation = "'exclude' is a list of globs, such as [\"vendor/**\"]";
    if (expect(JsonToken.BEGIN_ARRAY, expectation)) {
      json.beginArray();
      while (json.hasNext()) {
        if (expect(JsonToken.STRING, expectation)) {
          exclude.add(json.nextString());
        }
      }
      json.endArray();
    }
  }

  private void forms() throws IOException {
    if (expect(JsonToken.BEGIN_OBJECT, "'forms' is an object, such as {\"when\": \"lazy\"}")) {
      json.beginObject();
      while (json.hasNext()) {
        String name = json.nextName();
        if (name.isEmpty()) {
          problem("a form needs a name");
        }
        FormKind kind = choice(FORM_KINDS, "a form is \"lazy\", \"opaque\" or \"procedure\"");
        if (!name.isEmpty()) {
          // Whatever was meant, leaving the form alone is safe.
          forms.put(name, kind == null ? FormKind.OPAQUE : kind);
        }
      }
      json.endObject();
    }
  }

  private int count(String key, int most, int fallback) throws IOException {
    String range = most == Integer.MAX_VALUE ? ", 0 or more" : " from 0 to " + most;
    String expectation = "'" + key + "' is a whole number" + range;
    if (!expect(JsonToken.NUMBER, expectation)) {
      return fallback;
    }
    double value = Double.parseDouble(json.nextString());
    if (value < 0 || value > most || value != Math.rint(value)) {
      problem(expectation);
      return fallback;
    }
    return (int) value;
  }

  private <T> @Nullable T choice(Map<String, T> choices, String expectation) throws IOException {
    if (!expect(JsonToken.STRING, expectation)) {
      return null;
    }
    T chosen = choices.get(json.nextString());
    if (chosen == null) {
      problem(expectation);
    }
    return chosen;
  }

  /** Whether the next value is of this kind. If not, it is reported and skipped. */
  private boolean expect(JsonToken kind, String expectation) throws IOException {
    if (json.peek() == kind) {
      return true;
    }
    Span start = json.token();
    json.skipValue();
    problems.add(new Problem(start, expectation));
    return false;
  }

  private void problem(String message) {
    problems.add(new Problem(json.token(), message));
  }
}
