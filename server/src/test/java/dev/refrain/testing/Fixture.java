package dev.refrain.testing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Source;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.project.FormKind;
import dev.refrain.rewrite.Change;
import dev.refrain.text.InputException;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A project written as one text. {@code $0} marks the cursor, and two of them a selection.
 *
 * <pre>
 * -- forms: when lazy, for opaque --
 * -- a.rfn --
 * (define (f x) x)
 * -- b.rfn --
 * ($0f 1)
 * </pre>
 *
 * <p>The forms are optional, and text with no header is {@code main.rfn}. A {@code .dialect} file
 * declares a language for the others.
 */
public record Fixture(Program program, Location cursor, String lineEnding) {
  public static final List<String> LINE_ENDINGS = List.of("\n", "\r\n", "\r");

  private static final String MARKER = "$0";
  private static final String DEFAULT_FILE = "main.rfn";
  private static final Pattern FORMS = Pattern.compile("\\A-- forms: (.*) --\n");
  private static final Pattern FORM = Pattern.compile("([^ ,]+) (lazy|opaque|procedure)");
  private static final Pattern HEADER = Pattern.compile("^-- (\\S+) --\n", Pattern.MULTILINE);

  public static Fixture of(String text) {
    return of(text, "\n");
  }

  public static Fixture of(String text, String lineEnding) {
    Map<String, FormKind> forms = new HashMap<>();
    Matcher declared = FORMS.matcher(text);
    if (declared.find()) {
      FORM.matcher(declared.group(1))
          .results()
          .forEach(
              it -> forms.put(it.group(1), FormKind.valueOf(it.group(2).toUpperCase(Locale.ROOT))));
    }
    Map<Path, String> files = files(declared.replaceFirst(""), lineEnding);
    Dialects dialects = takeDeclarations(files);
    Path first = files.keySet().iterator().next();
    Dialect language = requireNonNull(dialects.of(first, dialects.settings("{}")));
    Location cursor = new Location(first, Span.at(0));
    Map<Path, String> texts = new LinkedHashMap<>();
    for (Map.Entry<Path, String> file : files.entrySet()) {
      String marked = file.getValue();
      int start = marked.indexOf(MARKER);
      if (start >= 0) {
        int end = Math.max(start, marked.lastIndexOf(MARKER) - MARKER.length());
        cursor = new Location(file.getKey(), new Span(start, end));
      }
      texts.put(file.getKey(), marked.replace(MARKER, ""));
    }
    List<Source> sources = language.read(texts, path -> null);
    return new Fixture(Program.of(language, forms, sources), cursor, lineEnding);
  }

  private static Dialects takeDeclarations(Map<Path, String> files) {
    List<Path> declarations =
        files.keySet().stream().filter(it -> it.toString().endsWith(".dialect")).toList();
    Dialects dialects = Dialects.declaredIn(declarations, files::get);
    assertThat(dialects.faults()).isEmpty();
    declarations.forEach(files::remove);
    return dialects;
  }

  /** Runs a test on the fixture under each kind of line ending. */
  public static void each(String text, Consumer<Fixture> test) {
    LINE_ENDINGS.forEach(ending -> test.accept(of(text, ending)));
  }

  /** Asserts what an assist makes of a fixture. Files that {@code after} omits must not change. */
  public static void applies(Function<Fixture, Change> assist, String before, String after) {
    // A text of one line has no line ending for new lines to follow.
    for (String ending : before.contains("\n") ? LINE_ENDINGS : List.of("\n")) {
      Fixture fixture = of(before, ending);
      Map<Path, String> expected = texts(fixture.program);
      expected.putAll(files(after, ending));
      assertThat(texts(assist.apply(fixture).apply(fixture.program))).isEqualTo(expected);
    }
  }

  /** Asserts that an assist refuses, and that its reason holds these words. */
  public static void declines(Function<Fixture, ?> assist, String text, String reason) {
    each(
        text,
        fixture ->
            assertThatThrownBy(() -> assist.apply(fixture))
                .isInstanceOfAny(Refusal.class, InputException.class)
                .hasMessageContaining(reason));
  }

  /** A program as the text of a fixture, for the message of a failed test. */
  public static String show(Program program) {
    return program.sources().stream()
        .map(source -> "-- " + source.path() + " --\n" + source.text().replaceAll("\r\n?", "\n"))
        .collect(joining("\n"));
  }

  /** The file that holds the cursor. */
  public Source source() {
    return requireNonNull(program.source(cursor.path()));
  }

  /** The text at a location, with LF line ends. */
  public String text(Location location) {
    String text = requireNonNull(program.source(location.path())).text();
    return location.span().of(text).replace(lineEnding, "\n");
  }

  /** A location as {@code file:line:column}. */
  public String place(Location location) {
    String text = requireNonNull(program.source(location.path())).text();
    LineIndex.Position start = new LineIndex(text).position(location.span().start());
    return location.path() + ":" + (start.line() + 1) + ":" + (start.column() + 1);
  }

  private static Map<Path, String> texts(Program program) {
    Map<Path, String> texts = new TreeMap<>();
    program.sources().forEach(source -> texts.put(source.path(), source.text()));
    return texts;
  }

  /** The text of each file, by its header. */
  public static Map<Path, String> files(String text, String lineEnding) {
    Map<Path, String> files = new LinkedHashMap<>();
    Matcher header = HEADER.matcher(text);
    String name = DEFAULT_FILE;
    int start = 0;
    while (header.find()) {
      if (header.start() > 0) {
        files.put(Path.of(name), text.substring(start, header.start()));
      }
      name = header.group(1);
      start = header.end();
    }
    files.put(Path.of(name), text.substring(start));
    files.replaceAll((path, content) -> content.replace("\n", lineEnding));
    return files;
  }
}
