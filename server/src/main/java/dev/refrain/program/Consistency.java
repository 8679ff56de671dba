package dev.refrain.program;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Equations;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Paraphrases;
import dev.refrain.dialect.file.BadDialect;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Section;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.dialect.file.Word;
import dev.refrain.program.graph.Setup;
import dev.refrain.project.Languages;
import dev.refrain.syntax.Markers;
import dev.refrain.syntax.RuleFile;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Problem;
import dev.refrain.text.WordSet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that the lines of a project's own {@code .dialect} file agree with each other. */
final class Consistency {
  /** All that a file may change in a language which has a plug-in. */
  private static final Set<Key> BESIDE_PLUGIN =
      EnumSet.of(
          Key.LANGUAGE,
          Key.FILES,
          Key.EXTENDS,
          Key.NEVER_EDIT,
          Key.SKIP_IF,
          Key.OTHER_TOOLS,
          Key.FORM,
          Key.LAZY,
          Key.OPAQUE,
          Key.RELUCTANCE,
          Key.MAX_ARITY,
          Key.REPEATS,
          Key.NAMES,
          Key.WIDTH,
          Key.INDENT,
          Key.INDENTATION,
          Key.PAIRS,
          Key.MARKS_NEXT,
          Key.HEADINGS,
          Key.COMMON_BINDERS);

  private static final List<Key> FOR_PLUGINS =
      List.of(
          Key.PLUGIN,
          Key.SHARED_DEFINITION,
          Key.REFERENCE,
          Key.APPLY,
          Key.NAMESPACES,
          Key.LOCALS,
          Key.OPAQUE_CODE);

  private static final List<Key> NOT_FOR_TEMPLATES =
      List.of(
          Key.CONSTANT,
          Key.FUNCTION,
          Key.LET,
          Key.LET_IN_ORDER,
          Key.BLOCK,
          Key.LAZY,
          Key.INTERPOLATION,
          Key.COMPOUNDS);

  private final Dialect dialect;
  private final DialectFile file;

  private Consistency(Dialect dialect) {
    this.dialect = dialect;
    file = dialect.file();
  }

  /**
   * Throws the first error that it finds.
   *
   * @param others the languages that there are already
   * @param claimed the endings that the project's other files claim
   */
  static void check(Dialect dialect, List<Dialect> others, Set<String> claimed) {
    Consistency consistency = new Consistency(dialect);
    consistency.identity(others, claimed);
    consistency.keys();
    if (dialect.file().has(Key.PLUGIN)) {
      consistency.addedHeads();
    } else {
      consistency.shapes();
      consistency.templates();
    }
    consistency.equations();
    StatedMeaning.check(dialect);
  }

  private void require(boolean holds, Key key, String message) {
    if (!holds) {
      throw file.bad(key, message);
    }
  }

  private boolean isOwn(Key key) {
    return file.lines(key).stream().anyMatch(line -> !BuiltIn.wrote(line.first()));
  }

  private void identity(List<Dialect> others, Set<String> claimed) {
    require(
        file.has(Key.LANGUAGE),
        Key.LANGUAGE,
        "the language needs a name: add a line such as 'language shapes'");
    require(
        dialect.id().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}+_.-]*"),
        Key.LANGUAGE,
        "a language's name has letters, digits and hyphens");
    require(
        others.stream().noneMatch(it -> it.id().equals(dialect.id())),
        Key.LANGUAGE,
        "there is a language called '" + dialect.id() + "' already; choose another name");
    require(
        file.has(Key.FILES),
        Key.FILES,
        "the language needs a file ending: add a line such as 'files .dsl'");
    for (Line line : file.lines(Key.FILES)) {
      for (Word ending : line.values()) {
        String fault =
            claimed.contains(ending.text().toLowerCase(Locale.ROOT))
                ? "another of the project's dialect files has this ending"
                : Languages.faultOf(ending.text());
        if (fault != null) {
          throw ending.bad(fault);
        }
      }
    }
  }

  private void keys() {
    for (Key key : Key.values()) {
      require(
          !isOwn(key) || !FOR_PLUGINS.contains(key),
          key,
          "'"
              + key.word()
              + "' is for the languages that come with Refrain; extend one of those to get it");
      require(
          !isOwn(key) || !file.has(Key.PLUGIN) || BESIDE_PLUGIN.contains(key),
          key,
          "the plug-in '"
              + file.word(Key.PLUGIN)
              + "' reads this language, and does not go by '"
              + key.word()
              + "'; declare a macro with 'form', 'lazy' or 'opaque'");
    }
    for (Line row : file.rows(Section.WORDS)) {
      if (!BuiltIn.wrote(row.first())) {
        throw row.first().bad("[words] is for the languages that come with Refrain");
      }
    }
  }

  /** A plug-in relies on how its own keywords read. */
  private void addedHeads() {
    Dialect base = Dialects.builtIn(file.word(Key.PLUGIN));
    WordSet added = new WordSet(file.addedHeads());
    Stream<String> inRows =
        base.file().rows(Section.FORMS).stream()
            .flatMap(row -> Stream.of(row.first().text().split(",")));
    for (String head : Stream.concat(file.addedHeads().stream(), inRows).toList()) {
      require(
          !added.has(head) || !base.hasForm(head),
          Key.EXTENDS,
          "'" + head + "' is a form of " + base.id() + " already, and cannot be declared anew");
    }
  }

  private void shapes() {
    require(
        file.has(Key.DEFINITION),
        Key.DEFINITION,
        "the language needs a way to define a function: add a line such as 'definition (fn NAME [PARAMETER ...] BODY)'");
    require(
        file.shapes(Key.CALL).stream().anyMatch(it -> it.has(Placeholder.ARGUMENT)),
        Key.CALL,
        "the language needs a call with arguments, such as 'call (NAME ARGUMENT ...)'");
    require(dialect.sigil().matches("\\p{Punct}*"), Key.SIGIL, "a sigil is a mark, such as $");
    require(
        file.says(Key.SHARING, "file") || file.says(Key.DEFINITIONS, "anywhere"),
        Key.SHARING,
        "'sharing project' needs 'definitions anywhere', since the files have no order");
    require(
        !file.has(Key.INCLUDE) || file.says(Key.SHARING, "file"),
        Key.INCLUDE,
        "with 'sharing project' all files see each other already; leave one of the two out");
    require(
        !dialect.isPure() || file.says(Key.LOCAL_DEFINITIONS, "no"),
        Key.LOCAL_DEFINITIONS,
        "local definitions are read only in a language with effects");
    require(
        isOneAtom(dialect.sigil() + "x"),
        Key.SIGIL,
        "a sigil must read as a part of the name after it");
    for (Key key : Key.READ_SHAPES) {
      file.shapes(key).forEach(this::tokens);
    }
  }

  /** A shape must be made of the language's own tokens. */
  private void tokens(Stencil shape) {
    Markers markers = file.markers();
    for (Stencil.Bracket bracket : shape.all(Stencil.Bracket.class)) {
      if (!markers.has(Markers.Kind.LIST, bracket.opener())
          && !markers.has(Markers.Kind.VECTOR, bracket.opener())) {
        throw bad(
            shape,
            "the language has no bracket "
                + bracket.opener()
                + "; declare it under 'lists' or 'vectors'");
      }
    }
    List<String> words = new ArrayList<>();
    shape.all(Stencil.Literal.class).forEach(word -> words.add(word.text()));
    shape.all(Stencil.Hole.class).forEach(hole -> words.add(hole.prefix() + "x" + hole.suffix()));
    for (String word : words) {
      if (!isOneAtom(word)) {
        throw bad(shape, "the language would not read '" + word + "' as one word");
      }
    }
    if (!shape.keyword().isEmpty() && !dialect.isName(shape.keyword())) {
      throw bad(shape, "'" + shape.keyword() + "' is a literal, and cannot start a form");
    }
    if (!dialect.sigil().isEmpty()
        && shape.key() != Key.CALL
        && shape.all(Stencil.Hole.class).stream()
            .anyMatch(it -> it.kind().isBinder() && it.prefix().equals(dialect.sigil()))) {
      throw bad(
          shape,
          "a name that is bound with "
              + dialect.sigil()
              + " has it already; remove the line 'sigil'");
    }
    if (shape.has(Placeholder.TARGET) && dialect.isPure()) {
      throw bad(shape, "a form that assigns needs 'effects yes'");
    }
    if (dialect.substitutes() && (shape.has(Placeholder.VARIABLE) || shape.has(Placeholder.LAZY))) {
      throw bad(
          shape,
          "templates are expanded before anything is bound or run, so a form has only VALUE, BODY and DATA");
    }
  }

  private BadDialect bad(Stencil shape, String message) {
    return BuiltIn.wrote(shape.line().first())
        ? file.bad(Key.EXTENDS, "in the inherited shape " + shape + ", " + message)
        : shape.line().values().get(0).bad(message);
  }

  private boolean isOneAtom(String word) {
    SyntaxTree tree = SyntaxTree.parse(word, dialect.lexicon());
    return tree.problems().isEmpty()
        && tree.forms().size() == 1
        && tree.data().stream().anyMatch(it -> it.isLeaf() && it.text().equals(word));
  }

  private void templates() {
    for (Key key : dialect.substitutes() ? NOT_FOR_TEMPLATES : List.<Key>of()) {
      require(
          !file.has(key),
          isOwn(key) ? key : Key.CALLS,
          "'"
              + key.word()
              + "' does not go with 'calls substitute', where all code is text until it is expanded");
    }
    require(
        !dialect.substitutes()
            || file.shapes(Key.CALL).stream().allMatch(it -> it.has(Placeholder.ARGUMENT)),
        Key.CALL,
        "the call of a template is a list");
  }

  private void equations() {
    Lowering lowering = Program.of(dialect, Setup.DEFAULT, List.of()).lowering();
    for (Line row : file.rows(Section.EQUATIONS)) {
      if (dialect.isPure() && !dialect.takesEquations()) {
        throw row.first().bad("a language whose templates splice takes no equations");
      }
      RuleFile stated = RuleFile.parse(row.text(), dialect.lexicon());
      for (Problem problem :
          dialect.isPure()
              ? Equations.of(stated, lowering).problems()
              : Paraphrases.problems(stated)) {
        throw row.wordAt(problem.span().start()).bad(problem.message());
      }
    }
  }
}
