package dev.refrain.project;

import com.google.gson.stream.JsonToken;
import dev.refrain.text.Span;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
      Pattern.compile("\"([^\"]++)\"\\s*:\\s*(?:\"(lazy|opaque)\"|\\{\\s*\"like\")");
  private final String text;
  private final JsonCursor json;
  private final Languages known;
  private final Predicate<String> isForm;
  private final Map<String, FormKind> forms = new HashMap<>();
  private final Map<String, String> likes = new HashMap<>();
  private final Map<String, String> extensions = new LinkedHashMap<>();
  private final Map<String, Span> dialects = new LinkedHashMap<>();
  private final List<String> exclude = new ArrayList<>();
  private final List<String> paths = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Span> tasteOff = new LinkedHashMap<>();
  private @Nullable List<String> vendored;
  private List<String> translators;
  private String library;
  private Span libraryPlace = Span.at(0);
  private Settings.Scope scope;
  private OptionalInt maxArity;
  private OptionalInt minSavings;

  SettingsReader(String text, Languages known, Predicate<String> isForm) {
    this.isForm = isForm;
    this.text = text;
    this.known = known;
    json = new JsonCursor(text);
    Settings defaults = Settings.defaults(known);
    translators = defaults.translators();
    library = defaults.library();
    scope = defaults.scope();
    maxArity = defaults.maxArity();
    minSavings = defaults.ownMinSavings();
  }

  Settings read() {
    json.document("the settings are one JSON object", this::setting);
    Languages all = known.with(extensions);
    // Only now, since 'extensions' may follow 'library'.
    if (!libraryPlace.isEmpty() && all.of(Path.of(library)) == null) {
      json.problem(libraryPlace, "the library must be a source file, such as \"library.rfn\"");
      library = Settings.defaults(known).library();
    }
    if (!json.problems().isEmpty()) {
      salvageForms();
    }
    Languages languages = ids.isEmpty() ? all : all.only(ids);
    return new Settings(
        library,
        exclude,
        scope,
        maxArity,
        minSavings,
        forms,
        likes,
        languages,
        dialects,
        paths,
        translators,
        tasteOff,
        vendored,
        json.problems());
  }

  /** An editor carries on with bad settings, and must not take a special form for a function. */
  private void salvageForms() {
    for (Matcher form = SPECIAL_FORM.matcher(text); form.find(); ) {
      if (!likes.containsKey(form.group(1))) {
        forms.putIfAbsent(
            form.group(1), "lazy".equals(form.group(2)) ? FormKind.LAZY : FormKind.OPAQUE);
      }
    }
  }

  private void setting(String key) throws IOException {
    switch (key) {
      case "$schema" -> json.skipValue();
      case "library" -> json.string("'library' is the name of a file", this::library);
      case "exclude" ->
          json.strings("'exclude' is a list of globs, such as [\"vendor/**\"]", exclude::add);
      case "paths" ->
          json.strings("'paths' is a list of folders, such as [\"../lib\"]", this::path);
      case "languages" -> languages();
      case "dialects" ->
          json.strings(
              "'dialects' is a list of files, such as [\"shapes.dialect\"]", this::dialect);
      case "extensions" ->
          json.object(
              "'extensions' is an object, such as {\".dsl\": \"refrain\"}", this::extension);
      case "forms" -> json.object("'forms' is an object, such as {\"when\": \"lazy\"}", this::form);
      case "translators" -> translators();
      case "taste" ->
          json.object("'taste' is an object, such as {\"off\": [\"short-idiom\"]}", this::taste);
      case "vendored" -> vendored();
      case "maxArity" -> maxArity = count(key, Settings.ARITY_LIMIT);
      case "minSavings" -> minSavings = count(key, Integer.MAX_VALUE);
      case "scope" ->
          scope = choice(SCOPES, "'scope' is \"workspace\" or \"openFiles\"").orElse(scope);
      default -> {
        json.problem(
            "'"
                + key
                + "' is not a setting; there are library, exclude, scope, languages, dialects, extensions, paths, forms, translators, taste, vendored, maxArity and minSavings");
        json.skipValue();
      }
    }
  }

  private void library(String written) {
    String name = written.replace('\\', '/');
    try {
      Path path = Path.of(name).normalize();
      if (path.getRoot() != null || path.startsWith("..") || name.matches("[A-Za-z]:.*")) {
        json.problem("the library must be inside the project, and named relative to its folder");
      } else {
        library = path.toString();
        libraryPlace = json.token();
      }
    } catch (InvalidPathException e) {
      json.problem("'library' is not a valid file name");
    }
  }

  private void dialect(String written) {
    String name = written.replace('\\', '/');
    try {
      if (Project.isDialect(Path.of(name))) {
        dialects.putIfAbsent(name, json.token());
      } else {
        json.problem("the name of a dialect's file ends in " + Project.DIALECT_ENDING);
      }
    } catch (InvalidPathException e) {
      json.problem("this is not a valid file name");
    }
  }

  private void path(String written) {
    String name = written.replace('\\', '/');
    try {
      if (name.isBlank()) {
        json.problem("a folder needs a name");
      } else {
        paths.add(
            Path.of(
                    name.startsWith("~/")
                        ? System.getProperty("user.home") + name.substring(1)
                        : name)
                .toString());
      }
    } catch (InvalidPathException e) {
      json.problem("this is not a valid name for a folder");
    }
  }

  private void languages() throws IOException {
    int problems = json.problems().size();
    json.strings(
        "'languages' is a list of ids, such as [\"scheme\"]", id -> language(id, ids::add));
    if (ids.isEmpty() && json.problems().size() == problems) {
      json.problem("'languages' needs at least one of " + String.join(", ", known.ids()));
    }
  }

  private void extension(String written) throws IOException {
    String ending = written.toLowerCase(Locale.ROOT);
    String fault = Languages.faultOf(written);
    if (fault != null) {
      json.problem(fault);
      json.skipValue();
    } else {
      json.string(
          "an ending takes the id of a language, such as \"scheme\"",
          id -> language(id, valid -> extensions.put(ending, valid)));
    }
  }

  private void language(String id, Consumer<String> use) {
    if (known.ids().contains(id)) {
      use.accept(id);
    } else {
      json.problem("'" + id + "' is not a language; there are " + String.join(", ", known.ids()));
    }
  }

  private void translators() throws IOException {
    List<String> names = new ArrayList<>();
    int problems = json.problems().size();
    json.strings("'translators' is a list of names, such as [\"_\", \"tr\"]", names::add);
    if (json.problems().size() > problems) {
      names.addAll(translators);
    }
    translators = names;
  }

  private void taste(String key) throws IOException {
    if (key.equals("off")) {
      json.strings(
          "'off' is a list of the ids of rules, such as [\"short-idiom\"]",
          id -> tasteOff.putIfAbsent(id, json.token()));
    } else {
      json.problem("'" + key + "' is not a key of 'taste'; there is only 'off'");
      json.skipValue();
    }
  }

  private void vendored() throws IOException {
    List<String> globs = new ArrayList<>();
    int problems = json.problems().size();
    json.strings("'vendored' is a list of globs, such as [\"lib/json/**\"]", globs::add);
    if (json.problems().size() == problems || !globs.isEmpty()) {
      vendored = globs;
    }
  }

  private void form(String name) throws IOException {
    String expectation =
        "a form is \"lazy\", \"opaque\" or \"procedure\", or an object such as {\"like\": \"let\"}";
    if (name.isEmpty()) {
      json.problem("a form needs a name");
      json.skipValue();
      return;
    }
    likes.remove(name);
    // Whatever a mistake below was meant to say, leaving the form alone is safe.
    forms.put(name, FormKind.OPAQUE);
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      choice(FORM_KINDS, expectation).ifPresent(kind -> forms.put(name, kind));
      return;
    }
    Span start = json.token();
    int problems = json.problems().size();
    Map<String, String> members = new HashMap<>();
    json.object(
        expectation,
        key -> json.string(expectation, value -> members.put(key, member(key, value))));
    String model = members.getOrDefault("like", "");
    if (json.problems().size() > problems) {
      return;
    }
    if (members.size() != 1 || model.isBlank()) {
      json.problem(start, expectation);
    } else {
      forms.remove(name);
      likes.put(name, model);
    }
  }

  private String member(String key, String value) {
    if (key.equals("like") && !value.isBlank() && !isForm.test(value)) {
      json.problem(
          "'"
              + value
              + "' is not a form that Refrain knows; name one of the language's own, such as \"let\", or declare the macro \"opaque\"");
    }
    return value;
  }

  private OptionalInt count(String key, int most) throws IOException {
    String range = most == Integer.MAX_VALUE ? ", 0 or more" : " from 0 to " + most;
    String expectation = "'" + key + "' is a whole number" + range;
    if (!json.expect(JsonToken.NUMBER, expectation)) {
      return OptionalInt.empty();
    }
    double value = Double.parseDouble(json.nextString());
    if (value < 0 || value > most || value != Math.rint(value)) {
      json.problem(expectation);
      return OptionalInt.empty();
    }
    return OptionalInt.of((int) value);
  }

  private <T> Optional<T> choice(Map<String, T> choices, String expectation) throws IOException {
    if (!json.expect(JsonToken.STRING, expectation)) {
      return Optional.empty();
    }
    T chosen = choices.get(json.nextString());
    if (chosen == null) {
      json.problem(expectation);
    }
    return Optional.ofNullable(chosen);
  }
}
