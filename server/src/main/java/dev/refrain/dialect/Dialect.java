package dev.refrain.dialect;

import dev.refrain.program.Program;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A language that Refrain can refactor. */
public interface Dialect {
  /** The name that editors and Markdown fences know the language by. */
  String id();

  /** File name endings, in lower case, each with its dot. */
  List<String> extensions();

  /** How code reads that belongs to no file. A file's tree has its own. */
  Lexicon lexicon();

  /**
   * Parses all of a project's files in this language, since one may tell how another reads.
   *
   * @param previous a file as it was last read; that very source is returned if nothing changed
   * @return the files in the order of {@code texts}
   */
  default List<Source> read(Map<Path, String> texts, Function<Path, @Nullable Source> previous) {
    List<Source> sources = new ArrayList<>();
    texts.forEach(
        (path, text) -> {
          Source old = previous.apply(path);
          SyntaxTree tree =
              old == null ? SyntaxTree.parse(text, lexicon()) : old.tree().reparse(text);
          sources.add(old != null && old.tree() == tree ? old : new Source(path, tree));
        });
    return sources;
  }

  Pricing pricing(Measure measure);

  /** Whether an atom is a name rather than a literal. */
  boolean isName(String spelling);

  /** Splits a project's files into the groups that share a namespace. Each becomes a program. */
  default List<Namespace> namespaces(List<Source> files, @Nullable Path library) {
    return List.of(new Namespace(files, library, Map.of()));
  }

  /** The files of one namespace, in the order in which they load if that is known. */
  default List<Source> inLoadOrder(List<Source> files) {
    return files.stream().sorted(Comparator.comparing(Source::path)).toList();
  }

  /** What the name of each new function in a program must start with. */
  default String namePrefix(Program program) {
    return "";
  }

  /**
   * For a global name that unseen code may use, gives the reason as a phrase to follow the name.
   */
  default Function<String, Optional<String>> outsideUses(Program program) {
    return name -> Optional.empty();
  }

  /** The lowering for files that share one namespace. */
  Lowering lowering(List<SyntaxTree> files, Map<String, FormKind> forms);
}
