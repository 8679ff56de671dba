package dev.refrain.dialect.elisp.forms;

import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol.Namespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the names that forms bind, each by how far its binding reaches. */
final class ElispBinders {
  private ElispBinders() {}

  /** A variable that only the code in its scope uses. */
  static boolean local(Node name, Part.Binding binding, Reading to) {
    Variables.Reach reach = reach(name, to);
    return (reach == Variables.Reach.LEXICAL && to.bind(name, binding))
        || (reach == Variables.Reach.UNOBSERVED && to.bind(name, Part.Binding.SPELLED));
  }

  /** Any variable. One that callees may see keeps its name, and any call may assign it. */
  static boolean any(Node name, Part.Binding binding, Reading to) {
    Variables.Reach reach = reach(name, to);
    if (reach == null || local(name, binding, to)) {
      return reach != null;
    }
    to.does(Effect.WRITES);
    if (reach == Variables.Reach.BY_POSITION) {
      return to.operand(Part.Kind.FOREIGN, name, Slot.CLOSED);
    }
    if (reach != Variables.Reach.UNDECLARED) {
      to.unsettle(name);
    }
    return to.bind(name, Part.Binding.SPELLED);
  }

  /** A name that stands for a slot of an object, which any call may change. */
  static boolean slot(Node name, Reading to) {
    to.unsettle(name);
    return reach(name, to) == Variables.Reach.LEXICAL && to.bind(name, Part.Binding.SPELLED);
  }

  /** A variable of {@code let}. One that is surely special stays the global that it is. */
  static boolean ofLet(Node name, Reading to) {
    return (reach(name, to) == Variables.Reach.SPECIAL && !to.names().scope().binds(name.text()))
        ? to.word(name)
        : any(name, Part.Binding.HIDING, to);
  }

  /** A variable that is set by its symbol, which passes by a lexical variable of that name. */
  static boolean global(Node name, Reading to) {
    Variables.Reach reach = reach(name, to);
    return reach != null
        && !(reach == Variables.Reach.LEXICAL && to.names().scope().binds(name.text()))
        && to.operand(Part.Kind.TARGET, name, Slot.CLOSED);
  }

  /** The name in an item of {@code cl-flet}, which is left for the next piece to read. */
  static int function(List<Node> nodes, int at, Reading to) {
    // With only two parts, the second is an expression that gives the function.
    return at < nodes.size()
            && nodes.get(at).isList()
            && nodes.get(at).size() > 2
            && to.names().semantics().isName(nodes.get(at).child(0))
            && to.add(
                new Part.Binder(nodes.get(at).child(0), Part.Binding.DISTINCT, Namespace.FUNCTION))
        ? at
        : Piece.MISFIT;
  }

  private static Variables.@Nullable Reach reach(Node name, Reading to) {
    if (!to.names().semantics().isName(name)) {
      return null;
    }
    Variables.Reach reach = Variables.of(to.names()).reach(name.text());
    boolean plain = reach == Variables.Reach.LEXICAL || reach == Variables.Reach.UNOBSERVED;
    return plain && isBoundForOthers(name.text(), to) ? Variables.Reach.EITHER : reach;
  }

  /** A let that never uses a variable is there for a callee, whatever declares the name. */
  private static boolean isBoundForOthers(String name, Reading to) {
    return name.indexOf('-') > 0
        && !name.startsWith("_")
        && !to.parts().isEmpty()
        && to.parts().get(0) instanceof Part.Open form
        && form.node().head().startsWith("let")
        && form.node().count(name) == 1;
  }
}
