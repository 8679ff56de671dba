package dev.refrain.cli;

import dev.refrain.corpus.Corpus;
import dev.refrain.dialect.Dialect;
import dev.refrain.program.Dialects;
import dev.refrain.project.TextFile;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reading the command line takes a tenth of a second. Meanwhile another core loads what the command
 * is likely to need: the corpus that it names, or else the languages.
 */
final class HeadStart {
  private static final Map<Path, Corpus> CORPORA = new ConcurrentHashMap<>();

  private static volatile CompletableFuture<?> loading = CompletableFuture.completedFuture(null);

  private HeadStart() {}

  /** For a process that runs one command. */
  static void begin(List<String> arguments) {
    if (arguments.size() < 2 || Runtime.getRuntime().availableProcessors() < 2) {
      return;
    }
    try {
      loading =
          CompletableFuture.runAsync(
              () -> load(arguments), work -> Limits.deepThread(work, "refrain-head-start").start());
    } catch (OutOfMemoryError noThread) {
      // The command fails likewise, and says why.
    }
  }

  /** Two threads that initialise the same classes in another order could wait for each other. */
  static void await() {
    loading.join();
  }

  private static void load(List<String> arguments) {
    try {
      for (String argument : arguments) {
        Path path = Path.of(argument);
        if (arguments.get(0).equals("learn")
            && Corpora.isCorpus(path)
            && Files.isRegularFile(path)) {
          CORPORA.put(path, read(path));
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
    Corpus loaded = CORPORA.remove(path);
    return loaded != null ? loaded : read(path);
  }

  private static Corpus read(Path path) {
    return Corpus.read(path.toString(), TextFile.read(path).text());
  }
}
