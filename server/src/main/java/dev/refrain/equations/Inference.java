package dev.refrain.equations;

import dev.refrain.dialect.file.Key;
import dev.refrain.learn.Progress;
import dev.refrain.program.Dialects;
import dev.refrain.program.FormTerms;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import dev.refrain.text.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Proposes equations for the programs of a project. Evaluation recurses, so use a deep thread. */
public final class Inference {
  private static final int UNKNOWN_OPERATORS_NAMED = 5;

  /**
   * The code of one language, with the equations that it has already.
   *
   * @param program all of it, in which an equation must hold
   * @param scope the program whose editable files an equation should help
   */
  public record Subject(Program program, Program scope, Options options) {}

  private final Program program;
  private final Sample sample;
  private final Options options;
  private final Set<Term> code;
  private final Vocabulary vocabulary;

  private Inference(Subject subject, List<Subject> all) {
    program = subject.program;
    options = subject.options;
    sample = Sample.of(subject.scope);
    code = Subterms.of(FormTerms.terms(program.entries())).keySet();
    // A .rewrites file holds for every language of its project that takes equations.
    vocabulary =
        new Vocabulary(
            program,
            code,
            Subterms.of(sample.forms()),
            word ->
                all.stream()
                    .anyMatch(it -> !it.equals(subject) && !it.program.filesWith(word).isEmpty()));
  }

  /**
   * One proposal, which may be empty, for each language that has an operator with a known meaning.
   *
   * @param operators further operators that the equations may bring in
   * @throws InputException if one of those has no meaning, or no operator of the code has one
   */
  public static List<Proposal> run(
      List<Subject> subjects,
      Collection<String> operators,
      Progress progress,
      Cancellation cancellation) {
    List<Subject> pure =
        subjects.stream().filter(it -> it.program.dialect().takesEquations()).toList();
    if (pure.isEmpty()) {
      throw new InputException(
          "equations are for languages without effects, such as .rfn, and no code here is in one."
              + " A language of your own needs 'effects no' in its .dialect file, and a table"
              + " [meanings] that says what its primitives compute");
    }
    List<Inference> all = pure.stream().map(subject -> new Inference(subject, pure)).toList();
    List<Inference> able = all.stream().filter(it -> !it.vocabulary.operators().isEmpty()).toList();
    if (able.isEmpty()) {
      throw all.stream()
          .max(Comparator.comparingInt(it -> it.sample.forms().size()))
          .orElseThrow()
          .meaningless();
    }
    for (String name : operators) {
      if (able.stream().filter(it -> it.vocabulary.add(name)).toList().isEmpty()) {
        throw new InputException(
            "'" + name + "' has no known meaning. " + able.get(0).howToGiveOne(name));
      }
    }
    Names names =
        new Names(pure.stream().flatMap(it -> Rule.names(it.options.rules()).stream()).toList());
    List<Proposal> proposals = new ArrayList<>();
    for (Inference inference : able) {
      double done = proposals.size();
      proposals.add(
          inference.propose(
              names, progress.part(done / able.size(), (done + 1) / able.size()), cancellation));
    }
    return proposals;
  }

  private Proposal propose(Names names, Progress progress, Cancellation cancellation) {
    Conjectures conjectures = new Conjectures(program, code, vocabulary, cancellation);
    Scales scales = new Scales(program, sample, options, cancellation);
    Map<Conjecture, Integer> gains = new Selection(conjectures, scales).run(progress);
    List<Conjecture> chosen = List.copyOf(gains.keySet());
    List<Proposal.Equation> equations = new ArrayList<>();
    Set<String> primitives = new TreeSet<>();
    for (Conjecture it : chosen) {
      equations.add(
          new Proposal.Equation(
              names.next(it),
              it.text(it.left()),
              it.text(it.right()),
              gains.getOrDefault(it, 0),
              scales.bare(chosen.stream().filter(other -> !other.equals(it)).toList())
                  - scales.bare(chosen),
              conjectures.evidence(it).orElseThrow()));
      for (Term side : List.of(it.left(), it.right())) {
        primitives.addAll(Operator.namesIn(side));
        vocabulary.definedIn(side).forEach(defined -> primitives.remove(defined.name()));
      }
    }
    return new Proposal(
        program.dialect().id(),
        equations,
        List.copyOf(primitives),
        scales.learn(List.of()),
        scales.learn(chosen),
        !sample.isWhole());
  }

  private InputException meaningless() {
    List<String> unknown = vocabulary.unknown(UNKNOWN_OPERATORS_NAMED);
    return new InputException(
        unknown.isEmpty()
            ? "the code uses no operator, so there is nothing to find equations for"
            : "no operator here has a known meaning (the commonest: "
                + String.join(", ", unknown)
                + "). "
                + howToGiveOne(unknown.get(0)));
  }

  private String howToGiveOne(String name) {
    if (vocabulary.isInDoubt(name)) {
      return "Either another language of the project uses '"
          + name
          + "' too, or the code gives it a literal that it cannot take";
    }
    String row = "a row such as '(" + name + " a b) = (+ a b)' under [meanings]";
    if (program.dialect().file().has(Key.PLUGIN)) {
      return "Meanings can be given only in a language that is all in a .dialect file";
    }
    return Dialects.ALL.contains(program.dialect())
        ? "To give one, define the operator with built-in ones, or write a .dialect file that extends "
            + program.dialect().id()
            + " and has "
            + row
        : "To give one, add "
            + row
            + " in "
            + program.dialect().file().path().getFileName()
            + ", or list the operator under 'built-in' if it means what it does in .rfn";
  }
}
