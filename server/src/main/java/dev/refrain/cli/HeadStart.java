package dev.refrain.cli;

import dev.refrain.corpus.Corpus;
import dev.refrain.dialect.Dialect;
import dev.refrain.memo.Once;
import dev.refrain.program.Dialects;
import dev.refrain.project.TextFile;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reading the command line takes a tenth of a second. Meanwhile another core loads what the command
 * is likely to need: the corpus that it names, or else the languages.
 */
final class HeadStart {
  private static final Map<Path, Once<Corpus>> CORPORA = new ConcurrentHashMap<>();

  private HeadStart() {}

  /** For a process that runs one command. */
  static void begin(List<String> arguments) {
    if (arguments.size() > 1 && Runtime.getRuntime().availableProcessors() > 1) {
      Limits.deepThread(() -> load(arguments), "refrain-head-start").start();
    }
  }

  private static void load(List<String> arguments) {
    try {
      for (String argument : arguments) {
        Path path = Path.of(argument);
        if (arguments.get(0).equals("learn")
            && Corpora.isCorpus(path)
            && Files.isRegularFile(path)) {
          CORPORA.computeIfAbsent(path, unread -> new Once<>()).get(() -> read(path));
          return;
        }
      }
      for (String argument : arguments) {
        Dialect dialect = Dialects.of(Path.of(argument));
        if (dialect != null) {
          SyntaxTree.parse("(a 1)", dialect.lexicon());
          return;
        }
      }
    } catch (RuntimeException | Error early) {
      // If it matters, the command meets it too, and reports it.
    }
  }

  static Corpus corpus(Path path) {
    Once<Corpus> begun = CORPORA.remove(path);
    return begun == null ? read(path) : begun.get(() -> read(path));
  }

  private static Corpus read(Path path) {
    return Corpus.read(path.toString(), TextFile.read(path).text());
  }
}
