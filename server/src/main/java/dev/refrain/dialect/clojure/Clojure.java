package dev.refrain.dialect.clojure;

import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.Style;
import dev.refrain.dialect.clojure.forms.ClojureTable;
import dev.refrain.dialect.clojure.forms.Steps;
import dev.refrain.dialect.clojure.source.Builds;
import dev.refrain.dialect.clojure.source.Compilers;
import dev.refrain.dialect.clojure.source.FileFacts;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Clojure 1.12, with ClojureScript and Babashka. What it cannot be sure of is opaque. */
public final class Clojure implements Dialect {
  public static final Clojure LANGUAGE = new Clojure();

  private static final int RELUCTANCE = 1;

  private final NamingCustoms naming = NamingCustoms.load(Clojure.class, "clojure.names");

  private Clojure() {}

  @Override
  public String id() {
    return "clojure";
  }

  @Override
  public List<String> extensions() {
    return List.of(".clj", ".cljc", ".cljs", ".bb");
  }

  @Override
  public Lexicon lexicon() {
    return FileFacts.UNKNOWN.lexicon();
  }

  @Override
  public List<Source> read(Map<Path, String> texts, Function<Path, @Nullable Source> previous) {
    Builds builds = new Builds();
    List<Source> sources = new ArrayList<>();
    texts.forEach(
        (path, text) -> {
          Lexicon lexicon =
              new FileFacts(FileFacts.Platform.of(path), builds.around(path)).lexicon();
          Source old = previous.apply(path);
          SyntaxTree tree =
              old == null || !old.tree().lexicon().equals(lexicon)
                  ? SyntaxTree.parse(text, lexicon)
                  : old.tree().reparse(text);
          sources.add(old != null && old.tree() == tree ? old : new Source(path, tree));
        });
    return sources;
  }

  @Override
  public boolean isEditable(Path file) {
    return !String.valueOf(file.getFileName())
        .matches("(project|profiles|data_readers)\\.clj[cs]?|deps\\.cljs");
  }

  @Override
  public Pricing pricing(Measure measure) {
    return new Pricing(measure, false, Effect.WRITES, 1, RELUCTANCE);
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
        && (!FileFacts.in(file).runsInJavaScript() || Compilers.fitsJavaScript(spelling));
  }

  @Override
  public boolean hasForm(String name) {
    return ClojureTable.TABLE.keywords().contains(name) || Libraries.isCoreMacro(name);
  }

  @Override
  public boolean isPure() {
    return false;
  }

  @Override
  public boolean runsOperandsInOrder() {
    return true;
  }

  @Override
  public boolean hasTailContexts() {
    return false;
  }

  @Override
  public boolean complementsOtherTools() {
    return true;
  }

  @Override
  public Term desugared(Term term) {
    return Steps.expanded(term);
  }

  @Override
  public CodeBuilder builder() {
    return ClojureNotation.INSTANCE;
  }

  @Override
  public Style style() {
    return ClojureNotation.INSTANCE;
  }

  @Override
  public NamingCustoms naming() {
    return naming;
  }

  @Override
  public ModuleSystem modules() {
    return Namespaces.INSTANCE;
  }

  @Override
  public Lowering lowering(SyntaxTree file, Environment environment) {
    return ClojureLowering.of(file, environment);
  }
}
