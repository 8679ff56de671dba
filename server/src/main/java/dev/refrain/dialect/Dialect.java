package dev.refrain.dialect;

import dev.refrain.learn.Workers;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A language that Refrain can refactor. */
public interface Dialect {
  /** The name that editors and Markdown fences know the language by. */
  String id();

  /** File name endings, in lower case, each with its dot. */
  List<String> extensions();

  /** Whether a file may be edited, as far as its name tells. Data and build files may not. */
  default boolean isEditable(Path file) {
    return true;
  }

  /** How code reads that belongs to no file. A file's tree has its own. */
  Lexicon lexicon();

  /** How a file reads, as far as its own text tells. */
  default Lexicon lexicon(String file) {
    return lexicon();
  }

  /**
   * Parses all of a project's files in this language, since one may tell how another reads.
   *
   * @param previous a file as it was last read; that very source is returned if nothing changed
   * @return the files in the order of {@code texts}
   */
  default List<Source> read(Map<Path, String> texts, Function<Path, @Nullable Source> previous) {
    return Workers.map(
        List.copyOf(texts.entrySet()),
        file -> {
          Source old = previous.apply(file.getKey());
          String text = file.getValue();
          Lexicon lexicon = lexicon(text);
          SyntaxTree tree =
              old == null || !old.tree().lexicon().equals(lexicon)
                  ? SyntaxTree.parse(text, lexicon)
                  : old.tree().reparse(text);
          return old != null && old.tree() == tree ? old : new Source(file.getKey(), tree);
        });
  }

  Pricing pricing(Measure measure);

  /** Whether an atom is a name rather than a literal. */
  boolean isName(String spelling);

  /** Whether a name is one to every reader that a file may meet, and so may be given there. */
  default boolean isPortableName(String spelling, Lexicon file) {
    return isName(spelling);
  }

  /** Whether this is a special form or a macro that comes with the language. */
  boolean hasForm(String name);

  /** Whether code has no effects. Only then do equations apply. */
  boolean isPure();

  /** Whether any code can have an effect, such as that of making an object with an identity. */
  default boolean can(Effect effect) {
    return effect.atMost(pricing(Measure.ATOMS).unknownCall());
  }

  /** Whether a name has one definition, which holds in every file wherever it stands. */
  default boolean hasStaticDefinitions() {
    return isPure();
  }

  /**
   * Whether new code follows its author's habits, and a generated file is left to its generator.
   */
  default boolean isHandWritten() {
    return !isPure();
  }

  /** Whether a call's operands, and a let's values, are sure to run from left to right. */
  default boolean runsOperandsInOrder() {
    return false;
  }

  /**
   * Whether an expression may give several values or none, or be a tail call that must stay one.
   */
  default boolean hasTailContexts() {
    return !isPure();
  }

  /**
   * Whether its users have another tool for navigation, completion, syntax errors and formatting,
   * whose answers Refrain must not double.
   */
  default boolean complementsOtherTools() {
    return false;
  }

  /** A term without the notations that only abbreviate calls, as an edit's check is to see it. */
  default Term desugared(Term term) {
    return term;
  }

  CodeBuilder builder();

  Style style();

  NamingCustoms naming();

  ModuleSystem modules();

  /** The lowering of one file. It is equal for two versions only if it lowers each form alike. */
  Lowering lowering(SyntaxTree file, Environment environment);
}
