package dev.refrain.dialect.clojure;

import dev.refrain.code.Variable;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Header;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Plugin;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.clojure.forms.ClojureLowering;
import dev.refrain.dialect.clojure.forms.ClojureTable;
import dev.refrain.dialect.clojure.forms.Steps;
import dev.refrain.dialect.clojure.source.Builds;
import dev.refrain.dialect.clojure.source.Compilers;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Clojure 1.12, with ClojureScript and Babashka. What it cannot be sure of is opaque. */
public final class Clojure implements Plugin {
  private final FormTable table;

  public Clojure(DialectFile file) {
    table = new FormTable(file, ClojureTable.PIECES);
  }

  @Override
  public Lexicon lexicon() {
    return FileSetting.UNKNOWN.lexicon();
  }

  @Override
  public List<Source> read(Map<Path, String> texts, Function<Path, @Nullable Source> previous) {
    List<Source> sources = new ArrayList<>();
    texts.forEach(
        (path, text) -> {
          Lexicon lexicon =
              new FileSetting(FileSetting.Platform.of(path), Builds.around(path)).lexicon();
          sources.add(Source.read(path, text, lexicon, previous.apply(path)));
        });
    return sources;
  }

  /** The arguments of {@code #(…)} are none that could be given to anything else. */
  @Override
  public boolean isName(String spelling) {
    return Words.isName(spelling) && !Words.isArgument(spelling);
  }

  @Override
  public boolean isPortableName(String spelling, Lexicon file) {
    return Words.isName(spelling)
        && spelling.matches("[^%&./:][^./:]*")
        && !spelling.endsWith("#")
        && (!FileSetting.in(file).runsInJavaScript() || Compilers.fitsJavaScript(spelling));
  }

  @Override
  public boolean hasForm(String name) {
    return table.keywords().contains(name) || Libraries.isCoreMacro(name);
  }

  @Override
  public Term desugared(Term term) {
    return Steps.expanded(term);
  }

  @Override
  public ModuleSystem modules() {
    return Namespaces.INSTANCE;
  }

  @Override
  public Lowering lowering(Source file, Environment environment) {
    return ClojureLowering.of(table, file.tree(), environment);
  }

  @Override
  public Procedure adjusted(Procedure function, boolean named) {
    return named ? NewFunctions.named(function) : function;
  }

  @Override
  public Map<Variable, String> types(Procedure function) {
    return NewFunctions.types(function);
  }

  @Override
  public @Nullable Header header(Node definition, Node name) {
    Node parameters =
        definition.children().stream()
            .skip(2)
            .map(Words::bare)
            .filter(Words::isVector)
            .findFirst()
            .orElse(null);
    if (parameters == null || !definition.head().matches("defn-?|defmacro")) {
      return null;
    }
    return Header.of(name, parameters.children(), "&"::equals, word -> false);
  }
}
