package dev.refrain.dialect.clojure.source;

import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.Review;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a file's name and place say about it. Its tree carries this, as its lexicon's review. */
public record FileSetting(Platform platform, Build build) implements Review {
  public static final FileSetting UNKNOWN = new FileSetting(Platform.BOTH, Build.NONE);

  /** Where a file runs. */
  public enum Platform {
    JVM,
    JAVASCRIPT,
    BOTH,
    BABASHKA;

    /** The keys by which its files' reader conditionals are read, one for each reading. */
    public List<String> features() {
      return this == BOTH
          ? List.of(":clj", ":cljs")
          : List.of(this == JAVASCRIPT ? ":cljs" : ":clj");
    }

    public static Platform of(Path file) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      return name.endsWith(".cljc")
          ? BOTH
          : name.endsWith(".cljs") ? JAVASCRIPT : name.endsWith(".bb") ? BABASHKA : JVM;
    }
  }

  public static FileSetting in(SyntaxTree file) {
    return in(file.lexicon());
  }

  public static FileSetting in(Lexicon file) {
    return file.review() instanceof FileSetting facts ? facts : UNKNOWN;
  }

  public Lexicon lexicon() {
    return new Lexicon("Clojure", this);
  }

  public boolean runsInJavaScript() {
    return platform == Platform.JAVASCRIPT || platform == Platform.BOTH;
  }

  /** In ClojureScript, {@code a.b} and {@code a.} may use the variable {@code a}. */
  @Override
  public Doubts of(SyntaxTree tree) {
    Set<String> hidden = new HashSet<>();
    for (Node form : runsInJavaScript() ? tree.data() : List.<Node>of()) {
      if (!form.head().equals("ns")) {
        hidden.addAll(owners(form));
      }
    }
    return hidden.isEmpty() ? Doubts.NONE : new Doubts(Map.of(), hidden);
  }

  /** What stands before the first dot, in each of a form's names that has one. */
  public static Set<String> owners(Node form) {
    Set<String> owners = new HashSet<>();
    for (Node name : Words.names(form)) {
      String text = Words.unqualified(name.text());
      if (text.indexOf('.') > 0) {
        owners.add(text.substring(0, text.indexOf('.')));
      }
    }
    return owners;
  }
}
