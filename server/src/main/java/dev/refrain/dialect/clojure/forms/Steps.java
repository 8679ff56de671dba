package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The steps of {@code ->} and its kin. Each is a part, which lacks one operand. Those of {@code ->}
 * and {@code ->>} are linked as statements are, so that a run of them can be a site.
 */
public final class Steps {
  /** The templates of a step that calls its first child. */
  private static final Pattern CALLS = Pattern.compile("\\(?%e.*");

  private static final Op END = Op.part("", 0, Effect.VALUE, List.of());

  private Steps() {}

  /** Whether a list that starts with a datum is a call. */
  static boolean isCallee(Node head, Reading to) {
    if (!Words.isName(head)) {
      return Words.isKeyword(head)
          || (!head.isLeaf() && !Words.isConditional(head) && !Words.hasMetadata(head));
    }
    return !ClojureSemantics.of(to).callsHost(head.text(), to.isLocal(head.text()))
        && (to.isLocal(head.text())
            || ClojureSemantics.isFunction(to.names().meaning(head.text())));
  }

  static boolean read(Node node, Reading to, boolean first) {
    Node head = node.isList() && node.size() > 0 ? node.child(0) : node;
    boolean host =
        head.isAtom() && ClojureSemantics.of(to).callsHost(head.text(), to.isLocal(head.text()));
    Reading step = new Reading(to.names(), host ? Role.HOST : Role.NONE, Effect.WRITES);
    Piece items = (nodes, at, in) -> items(nodes, in, host, first);
    // A prefix such as that of #(…) would get the value inside its own expansion.
    boolean fits =
        node.isList()
            ? node.size() > 0 && !Notation.splices(node) && step.enter(node, items)
            : node.isAtom() && items.read(List.of(node), 0, step) == 1;
    return fits && to.add(new Part.Clause(node, step, Slot.FIXED.binding(to.binders().size())));
  }

  private static int items(List<Node> nodes, Reading to, boolean host, boolean first) {
    Node head = nodes.get(0);
    String row = head.isAtom() && first ? to.names().row(head.text()) : "";
    boolean standard =
        !row.isEmpty() && Libraries.CORE.equals(to.names().meaning(head.text()).symbol().home());
    String nested = standard ? CLOJURE.detail("threading", row) : null;
    boolean word = host || nested != null || (standard && (row.equals("or") || row.equals("and")));
    boolean fits = word ? to.word(head) : isCallee(head, to) && operand(head, to);
    for (int i = 1; fits && i < nodes.size(); i++) {
      boolean test = row.startsWith("cond") && i % 2 == 1;
      fits =
          (nested == null || test)
              ? operand(nodes.get(i), to)
              : read(nodes.get(i), to, nested.equals("first"));
    }
    return fits ? nodes.size() : Piece.MISFIT;
  }

  private static boolean operand(Node node, Reading to) {
    return !Notation.isPartial(node) && to.operand(Part.Kind.EXPRESSION, node, Slot.GUARDED);
  }

  static boolean isCall(Op step) {
    return CALLS.matcher(step.name()).matches();
  }

  /** Whether a form's children are a value and then steps, some perhaps after a test. */
  static boolean threads(String keyword) {
    return CLOJURE.detail("threading", keyword) != null;
  }

  /** The same form with its steps in one chain. */
  static Expr linked(Expr form, String keyword) {
    Slot rest = new Slot(0, Slot.Timing.GUARDED, Slot.Opening.REST);
    Op link =
        Op.part("%e %e", 0, Effect.VALUE, List.of(Slot.CLOSED, rest))
            .withRole(Role.STEP)
            .withPremise(new Premise("the order in which threaded code runs", List.of(keyword)));
    List<Expr> children = form.children();
    int end = children.get(children.size() - 1).end();
    Expr chain = new Expr(END, end, end, List.of(), List.of());
    for (int i = children.size() - 1; i > 0; i--) {
      chain =
          new Expr(link, children.get(i).start(), end, List.of(children.get(i), chain), List.of());
    }
    Op old = form.op();
    Op op =
        Op.special(
            Op.Kind.FORM,
            "(" + Template.keyword(old.name()) + " %e %e)",
            old.atoms(),
            old.effect(),
            List.of(Slot.STRICT, Slot.FIXED),
            Role.NONE,
            old.symbol(),
            List.of());
    return new Expr(
        op.withPremise(old.premise()),
        form.start(),
        form.end(),
        List.of(form.child(0), chain),
        List.of());
  }

  /** The macro whose steps a link holds; null if the operator is no such link. */
  public static @Nullable String threadedBy(Op link) {
    Premise premise = link.premise();
    return link.role() == Role.STEP && premise != null ? premise.facts().get(0) : null;
  }

  /** A term with each chain of steps written as the nested calls that it expands to. */
  public static Term expanded(Term term) {
    Term inner = term.arity() == 0 ? term : term.map(i -> expanded(term.child(i)));
    if (inner.op().kind() != Op.Kind.FORM
        || inner.arity() != 2
        || inner.child(1).op().role() != Role.STEP) {
      return inner;
    }
    Term value = inner.child(0);
    for (Term link : inner.child(1).links()) {
      value = applied(link.child(0), value, "->".equals(threadedBy(link.op())));
    }
    return value;
  }

  private static Term applied(Term step, Term value, boolean first) {
    Op op = step.op();
    boolean call = isCall(op);
    List<Term> operands = new ArrayList<>(step.children());
    int position = !first ? operands.size() : call ? 1 : 0;
    operands.add(position, value);
    List<Slot> slots =
        new ArrayList<>(
            Collections.nCopies(
                operands.size(), call || op.role() == Role.HOST ? Slot.STRICT : Slot.GUARDED));
    slots.set(position, Slot.STRICT);
    Op whole =
        call ? Op.call(slots, Effect.WRITES) : Op.form(op.name() + position, Effect.WRITES, slots);
    return Term.of(whole.withPremise(op.premise()), operands::get);
  }
}
