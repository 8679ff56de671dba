package dev.refrain.everyedit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Meaning;
import dev.refrain.everyedit.EveryEditTest.Hazard;
import dev.refrain.program.Dialects;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The definition of a macro or a variable, at a place in a hazard program that uses it. */
record HiddenDefinition(Hazard hazard, Texts original, String file, Span span, String name) {
  /** It means nothing in any of the languages, and no edit moves it. */
  private static final String STAND_IN = "\"a hidden definition\"";

  private static final Pattern OF_A_MACRO =
      Pattern.compile("define-(syntax|syntax-rule|macro)|(cl-)?defmacro");
  private static final Pattern OF_A_VARIABLE =
      Pattern.compile("define|def|defonce|defvar|defconst");
  private static final Set<String> MODULES = Set.of("library", "define-library", "module", "begin");
  private static final Pattern WORD = Pattern.compile("[^\\s()\\[\\]{}'`,@~#\"/‘’]+");

  static List<HiddenDefinition> in(Hazard hazard) throws IOException {
    Texts texts = hazard.texts();
    List<HiddenDefinition> found = new ArrayList<>();
    for (String file : texts.sources()) {
      for (PlacedForm placed : texts.forms(file)) {
        Node datum = placed.form().datum();
        for (Node form : datum == null ? List.<Node>of() : members(datum)) {
          String name = definedBy(form);
          HiddenDefinition hidden =
              new HiddenDefinition(hazard, texts, file, placed.span(form), name);
          if (!name.isEmpty()
              && words(hidden.seen()).contains(name)
              && !hidden.redefinesAStandardName()) {
            found.add(hidden);
          }
        }
      }
    }
    return found;
  }

  private static List<Node> members(Node form) {
    return MODULES.contains(form.head())
        ? form.from(1).stream().flatMap(it -> members(it).stream()).toList()
        : List.of(form);
  }

  /** Empty unless the form defines a macro or a variable. */
  private static String definedBy(Node form) {
    if (form.size() < 3) {
      return "";
    }
    Node target = form.child(1);
    Node name = target.isPrefix("^") ? target.child(1) : target;
    if (OF_A_MACRO.matcher(form.head()).matches()) {
      return name.isAtom() ? name.text() : name.head();
    }
    return OF_A_VARIABLE.matcher(form.head()).matches() && name.isAtom() ? name.text() : "";
  }

  private String text() {
    return span.of(original.text(file));
  }

  /** The program as Refrain gets it. */
  Texts seen() {
    String whole = original.text(file);
    return with(
        original, whole.substring(0, span.start()) + STAND_IN + whole.substring(span.end()));
  }

  /** An edited program as it is run. */
  Texts restoredIn(Texts edited) {
    assertThat(edited.text(file)).containsOnlyOnce(STAND_IN);
    return with(edited, edited.text(file).replace(STAND_IN, text()));
  }

  private Texts with(Texts program, String text) {
    Map<String, String> files = new TreeMap<>(program.files());
    files.put(file, text);
    return new Texts(files);
  }

  /** Whether an edit renames, inlines or removes a global that the hidden code goes on to use. */
  boolean isStrandedBy(String edit, Texts edited, String error) {
    Set<String> used = new HashSet<>(words(text() + " " + error));
    used.remove(name);
    return program(seen()).globals().stream()
        .map(Global::name)
        .filter(used::contains)
        .anyMatch(
            global ->
                edit.startsWith("Inline '" + global + "'")
                    || program(edited).globals().stream()
                        .noneMatch(it -> it.name().equals(global)));
  }

  /** No reading can tell that a standard name is redefined out of sight. */
  private boolean redefinesAStandardName() {
    Meaning meaning = program(seen()).graph().meaning(Path.of(file), name);
    return meaning instanceof Meaning.Keyword
        || (meaning instanceof Meaning.Value
            && !meaning.symbol().isHomeless()
            && program(seen()).global(meaning.symbol()) == null);
  }

  private static Program program(Texts texts) {
    Map<Path, String> sources = new TreeMap<>();
    texts.sources().forEach(name -> sources.put(Path.of(name), texts.text(name)));
    Dialect dialect = requireNonNull(Dialects.of(Path.of(texts.main())));
    return Program.of(dialect, Map.of(), dialect.read(sources, it -> null));
  }

  private static List<String> words(Texts program) {
    return words(String.join("\n", program.files().values()));
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  @Override
  public String toString() {
    return hazard + " without " + name;
  }
}
