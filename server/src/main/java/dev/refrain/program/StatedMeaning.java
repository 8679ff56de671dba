package dev.refrain.program;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.file.BadDialect;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Section;
import dev.refrain.dialect.file.Word;
import dev.refrain.program.graph.Setup;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import dev.refrain.text.Nearest;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * What a primitive computes, by a row such as {@code (mix a b) = (+ a b)} under {@code [meanings]}.
 *
 * @param arity {@link #NO_CALL} for a row that gives the value of a bare name
 * @param body {@code .rfn} code, whose free variables are the parameters
 */
public record StatedMeaning(String name, int arity, Term body) {
  public static final int NO_CALL = -1;

  private static final String SHAPE =
      "a meaning is written as '(name parameter ...) = expression', or 'name = expression'";

  /** The rows of a language's file, the inherited ones first. */
  public static List<StatedMeaning> in(Dialect dialect) {
    List<StatedMeaning> meanings = new ArrayList<>();
    for (Line row : dialect.file().rows(Section.MEANINGS)) {
      meanings.add(read(row, meanings));
    }
    return meanings;
  }

  /** Whether Refrain itself can compute what a name means in {@code .rfn}. */
  public static boolean isBuiltIn(String name) {
    return Dialects.RFN.file().lists(Key.BUILT_IN, name);
  }

  /** Throws the first error in what a language's file says that its primitives mean. */
  static void check(Dialect dialect) {
    List<Line> rows = new ArrayList<>(dialect.file().rows(Section.MEANINGS));
    for (Line line : dialect.file().lines(Key.BUILT_IN)) {
      for (Word word : BuiltIn.wrote(line.first()) ? List.<Word>of() : line.values()) {
        rows.add(line);
        if (!isBuiltIn(word.text())) {
          throw word.bad(
              "'" + word.text() + "' is not built in; give it a row under [meanings] instead");
        }
      }
    }
    if (!rows.isEmpty() && !dialect.takesEquations()) {
      throw rows.get(0)
          .first()
          .bad("meanings need 'effects no', and no template whose body is spliced");
    }
    var unused = in(dialect);
  }

  private static StatedMeaning read(Line row, List<StatedMeaning> above) {
    SyntaxTree tree = SyntaxTree.parse(row.text(), Dialects.RFN.lexicon());
    for (Problem problem : tree.problems()) {
      throw bad(row, problem.span().start(), problem.message());
    }
    List<PlacedForm> parts = tree.forms().stream().filter(it -> it.form().datum() != null).toList();
    if (parts.size() != 3 || !datum(parts.get(1)).text().equals("=")) {
      throw bad(row, parts.size() > 3 ? parts.get(3).offset() : 0, SHAPE);
    }
    Node header = datum(parts.get(0));
    List<String> words = new ArrayList<>();
    for (Node word : header.isList() ? header.children() : List.of(header)) {
      if (!word.isAtom() || (!words.isEmpty() && !Dialects.RFN.isName(word.text()))) {
        throw bad(row, word.start(), "expected a name");
      }
      if (words.lastIndexOf(word.text()) > 0) {
        throw bad(row, word.start(), "there are two parameters called '" + word.text() + "'");
      }
      words.add(word.text());
    }
    if (words.isEmpty()) {
      throw bad(row, 0, SHAPE);
    }
    List<String> parameters = words.subList(1, words.size());
    Term body = bound(body(row, parts.get(2), parameters, above).term(), parameters, 0);
    return new StatedMeaning(words.get(0), header.isList() ? parameters.size() : NO_CALL, body);
  }

  private static Expr body(
      Line row, PlacedForm side, List<String> parameters, List<StatedMeaning> above) {
    Lowering lowering = Program.of(Dialects.RFN, Setup.DEFAULT, List.of()).lowering();
    Item item = lowering.lower(datum(side));
    for (Problem problem : item.problems()) {
      throw bad(row, side.offset() + problem.span().start(), problem.message());
    }
    List<String> known = new ArrayList<>(parameters);
    above.forEach(meaning -> known.add(meaning.name));
    known.addAll(Dialects.RFN.file().words(Key.BUILT_IN));
    item.expr()
        .forEach(
            part -> {
              Op op = part.op();
              int offset = side.offset() + part.start();
              if (op.kind() == Op.Kind.OPAQUE || op.kind() == Op.Kind.PART) {
                throw bad(row, offset, "expected an expression that can be computed");
              }
              if (op.kind() == Op.Kind.ATOM
                  && op.role() != Role.NUMBER
                  && !known.contains(op.name())) {
                throw bad(
                    row,
                    offset,
                    "'"
                        + op.name()
                        + "' is no parameter, is not built in, and has no row above"
                        + Nearest.hint(op.name(), known));
              }
            });
    return item.expr();
  }

  /** The term with variables in place of the names of the parameters. */
  private static Term bound(Term term, List<String> parameters, int depth) {
    int position = term.op().kind() == Op.Kind.ATOM ? parameters.indexOf(term.op().name()) : -1;
    return position >= 0
        ? Term.of(Op.variable(depth + parameters.size() - 1 - position, Effect.VALUE))
        : term.map(i -> bound(term.child(i), parameters, depth + term.op().slot(i).binds()));
  }

  private static Node datum(PlacedForm form) {
    return requireNonNull(form.form().datum());
  }

  private static BadDialect bad(Line row, int offset, String message) {
    return row.wordAt(offset).bad(message);
  }
}
