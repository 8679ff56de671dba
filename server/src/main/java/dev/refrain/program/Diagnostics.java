package dev.refrain.program;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Source;
import dev.refrain.term.Op;
import dev.refrain.text.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The errors in a program's files. */
public final class Diagnostics {
  private Diagnostics() {}

  /** Syntax errors, malformed forms, duplicate definitions and wrong argument counts, in order. */
  public static List<Problem> of(Program program, Path path) {
    List<Problem> problems = new ArrayList<>(unreadable(program, path));
    for (Entry entry : program.entries(path)) {
      if (entry.isSound() && !program.globals().isEmpty()) {
        entry.expr().forEach(expr -> checkCall(program, entry, expr, problems));
      }
    }
    problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
    return problems;
  }

  /** The errors that leave a file's meaning in doubt. A batch job stops at these. */
  public static List<Problem> unreadable(Program program, Path path) {
    Source source = program.source(path);
    List<Problem> problems = new ArrayList<>(source == null ? List.of() : source.tree().problems());
    for (Entry entry : program.entries(path)) {
      if (entry.placed().broken()) {
        continue;
      }
      entry
          .item()
          .problems()
          .forEach(problem -> problems.add(problem.shift(entry.placed().offset())));
      for (Definition definition : entry.item().definitions()) {
        Global first =
            program.global(program.graph().symbolDefined(path, definition.name().text()));
        if (program.dialect().isPure() && first != null && !first.definition().equals(definition)) {
          String message =
              "'"
                  + first.name()
                  + "' is already defined in "
                  + first.location().path().getFileName();
          problems.add(new Problem(entry.placed().span(definition.name()), message));
        }
      }
    }
    problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
    return problems;
  }

  private static void checkCall(Program program, Entry entry, Expr expr, List<Problem> problems) {
    if (expr.op().kind() != Op.Kind.CALL || expr.child(0).op().kind() != Op.Kind.ATOM) {
      return;
    }
    Global callee = program.global(expr.child(0).op());
    Expr function =
        callee == null || !callee.entry().isSound() ? null : callee.definition().function();
    int given = expr.children().size() - 1;
    if (function != null && function.binders().size() != given) {
      int expected = function.binders().size();
      String message =
          "'"
              + expr.child(0).op().name()
              + "' takes "
              + expected
              + (expected == 1 ? " argument" : " arguments")
              + ", not "
              + given;
      problems.add(new Problem(entry.locate(expr.span()).span(), message));
    }
  }
}
