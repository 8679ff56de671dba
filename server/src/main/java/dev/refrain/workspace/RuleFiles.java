package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Equations;
import dev.refrain.program.Program;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Rule;
import dev.refrain.text.Problem;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A group's {@code .rewrites} files, parsed once for each language that they apply to. */
final class RuleFiles {
  private final List<Document> documents;
  private final Map<Dialect, List<RuleFile>> parsed = new ConcurrentHashMap<>();

  RuleFiles(List<Document> documents) {
    this.documents = List.copyOf(documents);
  }

  boolean sayTheSameAs(List<Document> others) {
    return texts(documents).equals(texts(others));
  }

  List<Rule> rules(Program program) {
    if (!program.dialect().isPure()) {
      return List.of();
    }
    List<RuleFile> files =
        parsed.computeIfAbsent(
            program.dialect(),
            language ->
                texts(documents).stream()
                    .map(text -> RuleFile.parse(text, language.lexicon()))
                    .toList());
    return files.stream()
        .flatMap(file -> Equations.of(file, program.lowering()).rules().stream())
        .toList();
  }

  static List<Problem> problems(Document document, Program program) {
    RuleFile file = RuleFile.parse(document.text(), program.dialect().lexicon());
    return program.dialect().isPure()
        ? Equations.of(file, program.lowering()).problems()
        : file.problems();
  }

  private static List<String> texts(List<Document> documents) {
    return documents.stream().map(Document::text).toList();
  }
}
