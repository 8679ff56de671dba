package dev.refrain.corpus;

import dev.refrain.dialect.Equations;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Task;
import dev.refrain.learn.select.Learner;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The batch job on research corpora. */
public final class CorpusLearning {
  private CorpusLearning() {}

  /** Reads equations whose sides are curried. */
  public static Equations equations(String rewritesText) {
    return Equations.of(
        RuleFile.parse(rewritesText, Curried.BABBLE.lexicon()), Curried.BABBLE::lower);
  }

  public static LearnedCorpus run(
      List<Corpus> corpora, List<Rule> rules, int maxArity, Goal goal, Progress progress) {
    JoinedCorpora corpus = new JoinedCorpora(corpora, rules, goal.measure());
    Task task = corpus.task(maxArity);
    Library library = Learner.learn(task, goal, progress, Cancellation.NEVER);

    Map<Abstraction, String> names = names(library);
    CurriedPrinter printer = corpus.printer(names);
    List<String> rewritten = corpus.rewritten(library).stream().map(printer::print).toList();
    Map<Abstraction, NewFunction> written = new HashMap<>();
    names.forEach(
        (member, name) ->
            written.put(
                member, describe(name, member.arity(), printer.print(library.body(member)))));
    LearnedLibrary learned =
        LearnedLibrary.of(
            library,
            written,
            corpus.size(),
            library.size(),
            task.equationsApplied(),
            task.notices(),
            Change.NONE);
    return new LearnedCorpus(learned, rewritten);
  }

  /** Stitch's names, which the tools that read its output expect, except those that are taken. */
  private static Map<Abstraction, String> names(Library library) {
    Set<String> taken = library.task().atoms();
    Map<Abstraction, String> names = new HashMap<>();
    int number = 0;
    for (Abstraction member : library.abstractions()) {
      while (taken.contains("fn_" + number)) {
        number++;
      }
      names.put(member, "fn_" + number++);
    }
    return names;
  }

  static NewFunction describe(String name, int arity, String body) {
    List<String> parameters = IntStream.range(0, arity).mapToObj(i -> "#" + i).toList();
    String head = arity == 0 ? name : "(" + name + " " + String.join(" ", parameters) + ")";
    return new NewFunction(name, parameters, body, "(define " + head + " " + body + ")");
  }
}
