package dev.refrain.rewrite;

import dev.refrain.dialect.Paraphrases;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.term.Symbol;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Rewords code by its language's {@link Paraphrases}, wherever a model has the other wording. */
public final class Rewordings {
  private final Paraphrases paraphrases;
  private final Program program;
  private final Path file;
  private final SortedSet<String> equations = new TreeSet<>();

  public Rewordings(Program program, Path file) {
    this.program = program;
    this.file = file;
    paraphrases = program.dialect().paraphrases();
  }

  /**
   * Whatever the model is, the result does what the code does.
   *
   * @throws Refusal if the project has given a word of an equation a meaning of its own
   */
  public Term after(Term model, Term code) {
    if (paraphrases.isEmpty() || code.equals(model)) {
      return code;
    }
    Paraphrases.Reworded reworded = paraphrases.after(model, code);
    if (reworded != null) {
      reworded.words().forEach(word -> requireStandard(word, reworded.equation()));
      equations.add(reworded.equation());
    }
    Term term = reworded == null ? code : reworded.term();
    return Paraphrases.areAlike(term.op(), model.op())
        ? term.map(i -> after(model.child(i), term.child(i)))
        : term;
  }

  /** The names of those that have been used. */
  public List<String> equations() {
    return List.copyOf(equations);
  }

  private void requireStandard(Symbol word, String equation) {
    if (program.global(word) != null || program.environment(file).isInSight(word)) {
      throw new Refusal(
          "'%s' has a definition of its own here, so the equation %s may not hold"
              .formatted(word.name(), equation));
    }
  }
}
