package dev.refrain.dialect;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Section;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.RuleFile;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import dev.refrain.text.WordSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A language that Refrain can refactor: what its {@code .dialect} file says, and a {@link Plugin}
 * that reads its code accordingly.
 */
public final class Dialect {
  private final DialectFile file;
  private final List<String> extensions;
  private final boolean pure;
  private final boolean hidesNames;
  private final Function<DialectFile, Plugin> pluginMaker;
  private volatile @Nullable Parts parts;

  /** What is made only for a language that some file is in, so that a command starts sooner. */
  private record Parts(
      Plugin plugin,
      CodeBuilder builder,
      Style style,
      NamingCustoms naming,
      Paraphrases paraphrases,
      @Nullable WordSet addedHeads) {}

  public Dialect(DialectFile file, Function<DialectFile, Plugin> pluginMaker) {
    this.file = file;
    this.pluginMaker = pluginMaker;
    extensions = file.words(Key.FILES).stream().map(it -> it.toLowerCase(Locale.ROOT)).toList();
    pure = file.says(Key.EFFECTS, "no") || substitutes();
    hidesNames = file.has(Key.INTERPOLATION) || file.has(Key.COMPOUNDS);
  }

  private Parts parts() {
    Parts known = parts;
    return known != null ? known : makeParts();
  }

  private synchronized Parts makeParts() {
    if (parts == null) {
      Plugin plugin = pluginMaker.apply(file);
      parts =
          new Parts(
              plugin,
              new CodeBuilder(file, plugin),
              new Style(file),
              new NamingCustoms(file.rows(Section.NAMES)),
              pure ? Paraphrases.NONE : paraphrases(plugin),
              file.addedHeads().isEmpty() ? null : new WordSet(file.addedHeads()));
    }
    return parts;
  }

  private Paraphrases paraphrases(Plugin plugin) {
    String text =
        file.rows(Section.EQUATIONS).stream().map(Line::text).collect(Collectors.joining("\n"));
    return new Paraphrases(RuleFile.parse(text, plugin.lexicon()).lines(), plugin::desugared);
  }

  /** The equations of a language with effects. */
  public Paraphrases paraphrases() {
    return parts().paraphrases;
  }

  public DialectFile file() {
    return file;
  }

  /** The name that settings, editors and Markdown fences know the language by. */
  public String id() {
    return file.word(Key.LANGUAGE);
  }

  /** File name endings, in lower case, each with its dot. */
  public List<String> extensions() {
    return extensions;
  }

  /** Whether a file may be edited, as far as its name tells. Data and build files may not. */
  public boolean isEditable(Path path) {
    return !file.lists(Key.NEVER_EDIT, String.valueOf(path.getFileName()));
  }

  /** Whether a text with one of the language's endings is in the language. */
  public boolean claims(String text) {
    List<String> signs = file.words(Key.SKIP_IF);
    return signs.stream().noneMatch(text::contains)
        || SyntaxTree.parse(text, lexicon()).data().stream()
            .noneMatch(form -> form.any(node -> signs.contains(node.head())));
  }

  /** How code reads that belongs to no file. A file's tree has its own. */
  public Lexicon lexicon() {
    return parts().plugin.lexicon();
  }

  /** How a file reads, as far as its own text tells. */
  public Lexicon lexicon(String text) {
    return parts().plugin.lexicon(text);
  }

  /** See {@link Plugin#read}. */
  public List<Source> read(Map<Path, String> texts, Function<Path, @Nullable Source> previous) {
    return texts.isEmpty() ? List.of() : parts().plugin.read(texts, previous);
  }

  public Pricing pricing(Measure measure) {
    boolean passes = builder().passesFunctions();
    return new Pricing(
        measure,
        false,
        substitutes() ? Effect.VALUE : pure ? Effect.PURE : Effect.WRITES,
        !passes ? 0 : pure ? Integer.MAX_VALUE : 1,
        passes && pure,
        builder().extraWords(),
        reluctance());
  }

  /** Whether an atom is a name rather than a literal. */
  public boolean isName(String spelling) {
    return parts().plugin.isName(spelling);
  }

  /** See {@link Plugin#isPortableName}. */
  public boolean isPortableName(String spelling, Lexicon reader) {
    return parts().plugin.isPortableName(spelling, reader);
  }

  /** Whether code has no effects. */
  public boolean isPure() {
    return pure;
  }

  /** Whether any code can have an effect, such as that of making an object with an identity. */
  public boolean can(Effect effect) {
    return !pure || effect.atMost(Effect.PURE);
  }

  /** Whether a name has one definition, which holds in every file wherever it stands. */
  public boolean hasStaticDefinitions() {
    return pure && modules().isFlat();
  }

  /**
   * Whether new code follows its author's habits, and a generated file is left to its generator.
   */
  public boolean isHandWritten() {
    return reluctance() > 0;
  }

  private int reluctance() {
    return file.has(Key.RELUCTANCE) ? file.number(Key.RELUCTANCE) : pure ? 0 : 1;
  }

  /** Whether a definition is a template, whose body takes the place of each call as text. */
  public boolean substitutes() {
    return file.says(Key.CALLS, "substitute");
  }

  /** Whether a call's operands, and a let's values, are sure to run from left to right. */
  public boolean runsOperandsInOrder() {
    return file.says(Key.ORDER, "left-to-right");
  }

  /**
   * Whether an expression may give several values or none, or be a tail call that must stay one.
   */
  public boolean hasTailContexts() {
    return file.says(Key.TAIL_CALLS, "yes");
  }

  /**
   * Whether its users have another tool for navigation, completion, syntax errors and formatting,
   * whose answers Refrain must not double.
   */
  public boolean complementsOtherTools() {
    return file.says(Key.OTHER_TOOLS, "yes");
  }

  /** What is written before a local's name where it is used, like the $ of {@code $x}. */
  public String sigil() {
    return file.word(Key.SIGIL);
  }

  /** Whether a string or an atom may use other names inside its text. */
  public boolean hidesNamesInWords() {
    return hidesNames;
  }

  /**
   * Whether equations can be relied on. A run of items that is spliced in has no value to equate.
   */
  public boolean takesEquations() {
    return pure
        && !(substitutes()
            && Stream.concat(file.shapes(Key.DEFINITION).stream(), file.shapes(Key.FORM).stream())
                .anyMatch(shape -> shape.repeats(Placeholder.BODY)));
  }

  /** See {@link Plugin#desugared}. */
  public Term desugared(Term term) {
    return parts().plugin.desugared(term);
  }

  /** See {@link Plugin#hasForm}. */
  public boolean hasForm(String name) {
    return parts().plugin.hasForm(name);
  }

  /** The most parameters that suit a new function, if the language's file says. */
  public OptionalInt maxArity() {
    return file.has(Key.MAX_ARITY)
        ? OptionalInt.of(file.number(Key.MAX_ARITY))
        : OptionalInt.empty();
  }

  public CodeBuilder builder() {
    return parts().builder;
  }

  public Style style() {
    return parts().style;
  }

  public NamingCustoms naming() {
    return parts().naming;
  }

  public ModuleSystem modules() {
    return parts().plugin.modules();
  }

  /** See {@link Plugin#lowering}. */
  public Lowering lowering(Source source, Environment environment) {
    WordSet added = parts().addedHeads;
    return parts()
        .plugin
        .lowering(source, added == null ? environment : new AddedForms(environment, added));
  }
}
