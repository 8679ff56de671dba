package dev.refrain.dialect;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.learn.Workers;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the code of one language. Most languages have the plug-in that goes by their {@code
 * .dialect} file alone. One that names its own does so for what only code can say, such as a module
 * system.
 */
public interface Plugin {
  /** A function that is about to be written. */
  record Procedure(List<Variable> parameters, Code body) {}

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
        file ->
            Source.read(
                file.getKey(),
                file.getValue(),
                lexicon(file.getValue()),
                previous.apply(file.getKey())));
  }

  boolean isName(String spelling);

  /** Whether a name is one to every reader that a file may meet, and so may be given there. */
  default boolean isPortableName(String spelling, Lexicon reader) {
    return isName(spelling);
  }

  ModuleSystem modules();

  /** The lowering of one file. It is equal for two versions only if it lowers each form alike. */
  Lowering lowering(Source source, Environment environment);

  /** A term without the notations that only abbreviate calls, as an edit's check is to see it. */
  default Term desugared(Term term) {
    return term;
  }

  /** A new function as the language wants it, be it a definition's or a value. */
  default Procedure adjusted(Procedure function, boolean named) {
    return function;
  }

  /**
   * What stands for TYPE beside some of a new function's parameters. If it is empty, nothing does.
   */
  default Map<Variable, String> types(Procedure function) {
    return Map.of();
  }

  /** What stands for DOC in a new definition, with its quotation marks; null for nothing. */
  default @Nullable String documentation(Procedure function, List<String> callers) {
    return null;
  }

  /** How a definition says that it is called; null unless it is written as a function. */
  @Nullable Header header(Node definition, Node name);

  /** Whether this is a special form or a macro that comes with the language. */
  boolean hasForm(String name);
}
