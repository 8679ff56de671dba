package dev.refrain.naming;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A function or a variable whose code holds a site.
 *
 * @param share how much of that code the site is, from 0 to 1
 * @param isResult whether the site gives the whole its value, with no statement before it
 * @param isFunction whether the site runs when it is called, rather than when it is defined
 */
record Holder(
    String name,
    Entry entry,
    double share,
    boolean isResult,
    boolean isFunction,
    boolean isGlobal) {
  private static final double NEARLY_ALL = 0.7;

  /** Whether the site does all, or nearly all, that the name says. */
  boolean isFilled() {
    return share >= NEARLY_ALL || (isResult && !isFunction);
  }

  boolean isSameAs(Holder other) {
    return name.equals(other.name) && entry.equals(other.entry);
  }

  /** The variable that is bound or set to a site's value, or the key that has it. */
  static Optional<String> receiver(Example example, List<Holder> around) {
    List<Expr> path = example.entry().expr().pathTo(example.site().span());
    int depth = path.indexOf(example.site());
    if (depth > 0) {
      Expr parent = path.get(depth - 1);
      int child = parent.children().indexOf(example.site());
      if (parent.op().role() == Role.ASSIGNMENT
          && child > 0
          && parent.child(child - 1).children().isEmpty()) {
        return Optional.of(example.entry().text(parent.child(child - 1).span()));
      }
      Optional<String> key = new HoleUse(parent.term(), child).key();
      if (key.isPresent()) {
        return key;
      }
    }
    return around.stream()
        .limit(1)
        .filter(it -> !it.isFunction && it.isFilled())
        .map(Holder::name)
        .findFirst();
  }

  /** Innermost first. */
  static List<Holder> around(Example example) {
    List<Expr> path = example.entry().expr().pathTo(example.site().span());
    int end = path.indexOf(example.site());
    path = end < 0 ? path : path.subList(0, end + 1);
    List<Holder> holders = new ArrayList<>();
    for (int i = path.size() - 1; i > 0; i--) {
      List<Expr> below = path.subList(i, path.size());
      binderBefore(path.get(i - 1), path.get(i))
          .ifPresent(name -> holders.add(of(name, below.get(0), below, example, false)));
    }
    Optional<Definition> global = definitionAround(example);
    if (global.isPresent()) {
      Node name = global.get().name();
      List<Expr> toName = example.entry().expr().pathTo(name.span());
      Expr form = toName.get(toName.size() - 1);
      Expr value = global.get().value();
      List<Expr> below = path.subList(Math.max(0, path.indexOf(form)), path.size());
      holders.add(of(name.text(), value == null ? form : value, below, example, true));
    }
    return holders;
  }

  private static Holder of(
      String name, Expr code, List<Expr> path, Example example, boolean global) {
    boolean delayed = false;
    boolean result =
        !example.site().op().isLink() || example.site().end() == example.replaced().end();
    for (int i = 1; i < path.size(); i++) {
      Expr parent = path.get(i - 1);
      int index = parent.children().indexOf(path.get(i));
      delayed |= parent.op().slot(index).timing() == Slot.Timing.DELAYED;
      boolean last =
          parent.op().isLink()
              ? index == 0 && parent.child(1).span().isEmpty()
              : index == parent.children().size() - 1;
      result &=
          parent.op().kind() != Op.Kind.CALL
              && (last || (parent.op().role().isConditional() && index > 0));
    }
    // A function's parameters are not its work.
    boolean wrapped = code.op().role().isFunction() && !code.equals(example.site());
    int atoms = code.term().atoms() - (wrapped ? code.op().atoms() : 0);
    return new Holder(
        name,
        example.entry(),
        Math.min(1, example.atoms() / Math.max(1.0, atoms)),
        result,
        delayed,
        global);
  }

  private static Optional<Definition> definitionAround(Example example) {
    Entry entry = example.entry();
    return entry.item().definitions().stream()
        .filter(it -> it.name().end() <= example.site().start())
        .reduce((earlier, later) -> later)
        .filter(
            it ->
                Nodes.extent(new Global(entry, it, Symbol.topLevel(it.name().text())))
                    .contains(example.replaced()));
  }

  /** The binder that stands right before a child, and so names its value. */
  static Optional<String> binderBefore(Expr parent, Expr child) {
    int index = parent.binders().isEmpty() ? -1 : parent.children().indexOf(child);
    if (index < 0 || index == parent.children().size() - 1 || parent.op().role().isFunction()) {
      return Optional.empty();
    }
    int after = index == 0 ? parent.start() : parent.child(index - 1).end();
    return parent.binders().stream()
        .filter(binder -> binder.start() >= after && binder.end() <= child.start())
        .reduce((earlier, later) -> later)
        .map(Node::text);
  }
}
