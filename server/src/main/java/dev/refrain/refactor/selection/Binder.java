package dev.refrain.refactor.selection;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Expr;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.rewrite.print.Page;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import dev.refrain.verify.Equivalence;
import dev.refrain.verify.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes the code that binds a variable to the selected expression around a host, and uses it there.
 * Hosts and uses are given as paths from the form.
 */
final class Binder {
  private final Page page;
  private final Selected selected;
  private final Variable variable;
  private final CodeReader reader;
  private final Equivalence equivalence;

  Binder(Page page, Selected selected, Variable variable) {
    this.page = page;
    this.selected = selected;
    this.variable = variable;
    reader = new CodeReader(page, selected.entry());
    Dialect dialect = page.dialect();
    equivalence = new Equivalence(new Globals(dialect.isPure()), dialect.runsOperandsInOrder());
  }

  boolean keepsMeaning(List<Expr> host, List<List<Expr>> uses) {
    Expr expr = last(host);
    // What may be a definition must stay in its body, and so must all that follows it.
    if (expr.term().links().stream()
        .anyMatch(it -> it.op().slot(0).opening() == Slot.Opening.NONE)) {
      return false;
    }
    List<Variable> scope = scope(host);
    Term bound = bind(expr, scope, uses).termIn(scope);
    return equivalence.compare(expr.term(), bound) == Equivalence.Verdict.SAME;
  }

  /** The whole form. */
  Code form(List<Expr> host, List<List<Expr>> uses) {
    return rewrite(host.get(0), new ArrayList<>(), host, uses);
  }

  private Code rewrite(Expr expr, List<Variable> scope, List<Expr> host, List<List<Expr>> uses) {
    if (expr.equals(last(host))) {
      return bind(expr, scope, uses);
    }
    return reader.around(
        expr,
        scope,
        i -> {
          Expr child = expr.child(i);
          return host.contains(child)
              ? rewrite(child, scope, host, uses)
              : reader.read(child, scope);
        });
  }

  /** Of a run, only the statements up to the last use go inside the binding. */
  private Code bind(Expr host, List<Variable> scope, List<List<Expr>> uses) {
    Set<Expr> replaced = uses.stream().map(Binder::last).collect(Collectors.toSet());
    Expr lastLink = host;
    while (lastLink.op().isLink() && lastLink.child(1).start() < last(last(uses)).end()) {
      lastLink = lastLink.child(1);
    }
    Expr end = lastLink;
    Code value = reader.read(selected.expr(), scope(selected.path()));
    Code body = use(host, scope, replaced, end);
    Code let = page.builder().let(List.of(variable), List.of(value), body);
    if (!end.op().isLink()) {
      return let.inPlaceOf(host.span(), List.of());
    }
    Code statement = let.inPlaceOf(new Span(host.start(), end.child(0).end()), List.of());
    return reader.around(end, scope, i -> i == 0 ? statement : reader.read(end.child(1), scope));
  }

  private Code use(Expr expr, List<Variable> scope, Set<Expr> replaced, Expr lastLink) {
    if (replaced.contains(expr)) {
      return reader.replace(
          expr.span(), Code.use(variable), comment -> expr.equals(selected.expr()));
    }
    if (expr.children().isEmpty()) {
      return reader.read(expr, scope);
    }
    if (expr.equals(lastLink) && expr.op().isLink()) {
      return use(expr.child(0), scope, replaced, lastLink);
    }
    return reader.around(expr, scope, i -> use(expr.child(i), scope, replaced, lastLink));
  }

  private List<Variable> scope(List<Expr> path) {
    List<Variable> scope = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      Expr parent = path.get(i - 1);
      scope.addAll(reader.variables(parent.bindersOf(parent.children().indexOf(path.get(i)))));
    }
    return scope;
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
