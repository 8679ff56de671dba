package dev.refrain.corpus;

import dev.refrain.dialect.Item;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Term;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns the text of curried programs into terms, and notes how they are written. */
final class ProgramReader {
  private final Curried syntax;
  private String binder = "";
  private boolean tagged;

  ProgramReader(Curried syntax) {
    this.syntax = syntax;
  }

  /** Every program of a text. */
  List<Term> all(String source, Function<Problem, InputException> report) {
    return lower(parse(source, report), report);
  }

  /** The program that a JSON string holds. Its outer brackets may be left out. */
  Term one(String source, JsonInput json) {
    SyntaxTree tree = parse(source, problem -> error(problem, 0, json));
    if (tree.forms().isEmpty()) {
      throw json.error("this program is empty");
    }
    if (tree.forms().size() == 1) {
      return lower(tree, problem -> error(problem, 0, json)).get(0);
    }
    return all("(" + source + ")", problem -> error(problem, 1, json)).get(0);
  }

  Corpus corpusOf(List<List<Term>> tasks) {
    return new Corpus(tasks, binder, tagged, syntax == Curried.BABBLE);
  }

  private static InputException error(Problem problem, int added, JsonInput json) {
    int character = Math.max(problem.span().start() - added, 0) + 1;
    return json.error(problem.message() + ", at character " + character + " of the program");
  }

  private SyntaxTree parse(String source, Function<Problem, InputException> report) {
    SyntaxTree tree = SyntaxTree.parse(source, syntax.lexicon());
    if (!tree.problems().isEmpty()) {
      throw report.apply(tree.problems().get(0));
    }
    return tree;
  }

  private List<Term> lower(SyntaxTree tree, Function<Problem, InputException> report) {
    List<Term> programs = new ArrayList<>();
    boolean mayBind = tree.text().contains("lam") || tree.text().contains("$");
    for (PlacedForm placed : tree.forms()) {
      Node datum = placed.form().datum();
      if (datum != null) {
        Item item = syntax.lower(datum);
        if (!item.problems().isEmpty()) {
          throw report.apply(item.problems().get(0).shift(placed.offset()));
        }
        Term program = item.expr().term();
        programs.add(program);
        if (mayBind) {
          noteBinder(datum);
          tagged |= program.contains(part -> Curried.isVariableTag(part.op()));
        }
      }
    }
    return programs;
  }

  private void noteBinder(Node node) {
    if (binder.isEmpty() && Curried.isBinder(node.head())) {
      binder = node.head().split("_", -1)[0];
    } else if (binder.isEmpty() && node.isList()) {
      node.children().forEach(this::noteBinder);
    }
  }
}
