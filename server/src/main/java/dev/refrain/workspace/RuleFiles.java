package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Equations;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Section;
import dev.refrain.evaluation.FalseEquation;
import dev.refrain.memo.Memo;
import dev.refrain.program.Program;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Rule;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A group's {@code .rewrites} files, parsed once for each language that they apply to. */
final class RuleFiles {
  private final List<Document> documents;
  private final boolean takesOwnEquations;
  private final Map<Dialect, List<RuleFile>> parsed = new ConcurrentHashMap<>();

  /** By a file's text, all the equations, and the definitions that they were tried with. */
  private final Memo<List<Object>, List<FalseEquation>> verdicts;

  RuleFiles(List<Document> documents, boolean takesOwnEquations) {
    this.takesOwnEquations = takesOwnEquations;
    this.documents = List.copyOf(documents);
    verdicts = Memo.recent(documents.size());
  }

  boolean takesOwnEquations() {
    return takesOwnEquations;
  }

  boolean sayTheSameAs(List<Document> others) {
    return texts(documents).equals(texts(others));
  }

  List<Rule> rules(Program program) {
    if (!program.dialect().takesEquations()) {
      return List.of();
    }
    List<RuleFile> files =
        parsed.computeIfAbsent(
            program.dialect(),
            language ->
                Stream.concat(own(language), texts(documents).stream())
                    .map(text -> RuleFile.parse(text, language.lexicon()))
                    .toList());
    Lowering lowering = program.lowering();
    return files.stream().flatMap(file -> Equations.of(file, lowering).rules().stream()).toList();
  }

  private Stream<String> own(Dialect language) {
    return language.file().rows(Section.EQUATIONS).stream()
        .filter(row -> takesOwnEquations)
        .map(Line::text);
  }

  /** The equations are tried again only once a definition that they need has changed. */
  List<FalseEquation> falseIn(Document document, Program program) {
    List<Rule> rules = rules(program);
    List<Object> premises = new ArrayList<>(rules);
    for (Rule rule : rules) {
      Stream.of(rule.left(), rule.right())
          .flatMap(side -> program.references().neededBy(side, document.path()).stream())
          .forEach(it -> premises.add(List.of(it.entry().expr().term(), it.entry().isSound())));
    }
    premises.add(document.text());
    return rules.isEmpty()
        ? List.of()
        : verdicts.get(premises, untried -> FalseEquation.findIn(document.text(), program));
  }

  static List<Problem> problems(Document document, Program program) {
    RuleFile file = RuleFile.parse(document.text(), program.dialect().lexicon());
    return program.dialect().takesEquations()
        ? Equations.of(file, program.lowering()).problems()
        : file.problems();
  }

  private static List<String> texts(List<Document> documents) {
    return documents.stream().map(Document::text).toList();
  }
}
