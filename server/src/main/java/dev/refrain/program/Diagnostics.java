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
    boolean hasWrongCall =
        !program.globals().isEmpty()
            && program.calls(path).stream()
                .anyMatch(
                    call ->
                        parameters(program, call.callee(), call.arguments()) != call.arguments());
    if (hasWrongCall) {
      for (Entry entry : program.entries(path)) {
        if (entry.isSound()) {
          entry.expr().forEach(expr -> checkCall(program, entry, expr, problems));
        }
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
      if (program.dialect().hasStaticDefinitions()) {
        checkDefinitions(program, entry, problems);
      }
    }
    problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
    return problems;
  }

  private static void checkDefinitions(Program program, Entry entry, List<Problem> problems) {
    for (Definition definition : entry.item().definitions()) {
      Global first =
          program.global(
              program.graph().symbolDefined(entry.source().path(), definition.name().text()));
      if (first != null && !first.definition().equals(definition)) {
        String message =
            "'" + first.name() + "' is already defined in " + first.location().path().getFileName();
        problems.add(new Problem(entry.placed().span(definition.name()), message));
      }
    }
  }

  private static void checkCall(Program program, Entry entry, Expr expr, List<Problem> problems) {
    if (expr.op().kind() != Op.Kind.CALL || expr.child(0).op().kind() != Op.Kind.ATOM) {
      return;
    }
    int given = expr.children().size() - 1;
    int expected = parameters(program, expr.child(0).op(), given);
    if (expected != given) {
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

  /** How many arguments a name takes, if that is known; else as many as it is given. */
  private static int parameters(Program program, Op name, int given) {
    Global callee = program.global(name);
    Expr function =
        callee == null || !callee.entry().isSound() ? null : callee.definition().function();
    return function == null ? given : function.binders().size();
  }
}
