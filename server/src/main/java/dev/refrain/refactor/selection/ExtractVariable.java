package dev.refrain.refactor.selection;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.dialect.Expr;
import dev.refrain.naming.VariableNamer;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.ValueCount;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.FileEdits;
import dev.refrain.rewrite.Verifier;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.rewrite.print.Spelling;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.TextEdit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Extract variable: names the selected expression, and uses the name for its repeats too.
 *
 * <pre>
 * (define (area w h)                  (define (area w h)
 *   (+ |(* w h)| (/ (* w h) 10)))  →    (let ((product (* w h))) (+ product (/ product 10))))
 * </pre>
 *
 * <p>The binding goes around the statement or the branch that holds the uses, or as far out towards
 * it as it can without anything running at another time. A repeat that it cannot reach stays.
 *
 * @param uses how many expressions the name replaces
 * @param namePlace where the name is bound once the change is applied
 */
public record ExtractVariable(String name, int uses, Change change, Location namePlace) {
  /** How many places for the binding are tried, for each set of repeats. */
  private static final int MAX_HOSTS = 16;

  /** Refuses, with the reason, if that cannot be done. */
  public static ExtractVariable of(Program program, Location selection) {
    Selected selected = Selected.of(program, selection);
    Op op = selected.expr().op();
    if (selected.statements() > 0 || op.kind() == Op.Kind.PART) {
      throw new Refusal("a variable can name only one expression");
    }

    // Under a binding it would no longer be plain when the variable has its last value.
    if (selected.path().size() > 1
        && Selected.slot(selected.path()).opening() == Slot.Opening.NONE
        && selected.expr().term().contains(part -> part.op().role() == Role.ASSIGNMENT)) {
      throw new Refusal("the selection assigns a local that the code after it uses");
    }
    Page page = Page.of(program, selected.entry());
    Variable variable = new Variable(VariableNamer.name(page, selected.entry(), selected.expr()));
    Binder binder = new Binder(page, selected, variable);
    for (List<List<Expr>> uses : setsOfUses(selected)) {
      if (uses.size() == 1) {
        requireWorthNaming(program, selected);
      }
      for (List<Expr> host : hosts(selected.entry(), uses)) {
        if (givesOneValue(program, uses) && binder.keepsMeaning(host, uses)) {
          return write(page, selected.entry(), binder.form(host, uses), variable, uses.size());
        }
      }
    }
    throw new Refusal(
        "the selection would run before or after code whose effects it must not pass");
  }

  private static void requireWorthNaming(Program program, Selected selected) {
    List<Expr> path = selected.path();
    Role parent = path.size() > 1 ? path.get(path.size() - 2).op().role() : Role.NONE;
    if ((parent == Role.LET || parent == Role.LET_IN_ORDER)
        && path.get(path.size() - 2).children().indexOf(selected.expr())
            < path.get(path.size() - 2).binders().size()) {
      throw new Refusal("the selection is the value of a variable already");
    }
    if (!givesOneValue(program, List.of(path))) {
      throw new Refusal("the selection may give several values or none, or be a tail call");
    }
  }

  /** The paths to the selection and its repeats, under ever smaller code around it. */
  private static List<List<List<Expr>>> setsOfUses(Selected selected) {
    List<Expr> path = selected.path();
    long free = selected.expr().term().free();
    int top = path.size() - 1;
    int binders = 0;
    while (top > 0) {
      int more = binders + Selected.slot(path.subList(0, top + 1)).binds();
      if (FreeVariables.inside(free, more) != 0) {
        break;
      }
      binders = more;
      top--;
    }
    List<List<Expr>> all = new ArrayList<>();
    Term wanted = selected.expr().term().shift(-binders);
    collect(selected.entry(), new ArrayList<>(path.subList(0, top + 1)), wanted, 0, all);
    Set<List<List<Expr>>> sets = new LinkedHashSet<>();
    for (Expr around : path.subList(top, path.size())) {
      sets.add(all.stream().filter(use -> use.contains(around)).toList());
    }
    sets.add(List.of(path));
    return sets.stream().filter(set -> set.contains(path)).toList();
  }

  private static void collect(
      Entry entry, List<Expr> path, Term wanted, int binders, List<List<Expr>> found) {
    Expr expr = path.get(path.size() - 1);
    if (expr.term().atoms() == wanted.atoms()
        && expr.term().equals(wanted.shift(binders))
        && Selected.isExpression(entry, path)) {
      found.add(List.copyOf(path));
    } else if (expr.term().atoms() >= wanted.atoms() && expr.op().kind() != Op.Kind.OPAQUE) {
      for (int i = 0; i < expr.children().size(); i++) {
        path.add(expr.child(i));
        collect(entry, path, wanted, binders + expr.op().slot(i).binds(), found);
        path.remove(path.size() - 1);
      }
    }
  }

  /** The paths to the code that the binding could go around, the best first. */
  private static List<List<Expr>> hosts(Entry entry, List<List<Expr>> uses) {
    List<Expr> path = uses.get(0);
    int size = path.size();
    while (!uses.get(uses.size() - 1).contains(path.get(size - 1))) {
      size--;
    }
    List<List<Expr>> hosts = new ArrayList<>();
    for (; size > 0 && hosts.size() < MAX_HOSTS; size--) {
      List<Expr> host = path.subList(0, size);
      Op parent = size > 1 ? path.get(size - 2).op() : null;
      boolean run = path.get(size - 1).op().isLink();
      Slot slot = parent == null ? Slot.STRICT : Selected.slot(host);
      boolean last =
          run
              || parent == null
              || parent.isLink()
              || parent.kind() == Op.Kind.PART
              || slot.binds() > 0
              || slot.timing() == Slot.Timing.DELAYED;
      // Around nothing but the use itself, a binding is of use only where it could go no further.
      boolean pointless = size == path.size() && !last && slot.timing() == Slot.Timing.STRICT;
      if (!pointless && (run || Selected.isExpression(entry, host))) {
        hosts.add(0, host);
      }
      if (last) {
        break;
      }
    }
    return hosts;
  }

  private static boolean givesOneValue(Program program, List<List<Expr>> uses) {
    return uses.stream()
            .anyMatch(use -> use.size() > 1 && Selected.slot(use).opening() == Slot.Opening.ANY)
        || ValueCount.isOne(program, uses.get(0).get(uses.get(0).size() - 1).term());
  }

  private static ExtractVariable write(
      Page page, Entry entry, Code form, Variable variable, int uses) {
    Spelling spelling = Spelling.keepingOuterNames(page, form);
    String name = spelling.nameOf(variable);
    Printer.Printed printed = Printer.form(page, entry, spelling);
    String text = TextEdit.apply(entry.form().text(), printed.edits());
    new Verifier(page.program()).check(entry, text);
    FileEdits edits = new FileEdits();
    edits.rewrite(entry, printed.edits());
    Change change = edits.change();
    // The name is written nowhere else in the form, and its binder comes before its uses.
    Node datum = SyntaxTree.parse(text, page.lexicon()).data().get(0);
    List<Node> names = new ArrayList<>();
    datum.forEach(node -> names.addAll(node.isAtom(name) ? List.of(node) : List.of()));
    int start = change.text(page.program(), page.file()).indexOf(text, entry.placed().offset());
    Location place = new Location(page.file(), names.get(0).span().shift(start));
    return new ExtractVariable(name, uses, change, place);
  }
}
