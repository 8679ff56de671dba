package dev.refrain.dialect.elisp.forms;

import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import java.util.Map;
import java.util.function.BiPredicate;

/** The words of the patterns under {@code [forms]} that are this language's own. */
public final class ElispTable {
  public static final Map<String, Piece> PIECES =
      Map.ofEntries(
          one("name", (node, to) -> ElispBinders.local(node, Part.Binding.HIDING, to)),
          one("variable", (node, to) -> ElispBinders.any(node, Part.Binding.HIDING, to)),
          one("key", (node, to) -> ElispBinders.any(node, Part.Binding.SPELLED, to)),
          one("special", ElispBinders::ofLet),
          one("slot", ElispBinders::slot),
          one("global", ElispBinders::global),
          one("callee", ElispTable::callee),
          one("place", SetfPlace::read),
          one("pattern", (node, to) -> PcasePattern.read(node, Part.Binding.DISTINCT, to)),
          one("pattern*", (node, to) -> PcasePattern.read(node, Part.Binding.HIDING, to)),
          Map.entry("function-name", ElispBinders::function),
          Map.entry("loop-clauses", LoopClauses::read));

  private ElispTable() {}

  private static Map.Entry<String, Piece> one(String word, BiPredicate<Node, Reading> reader) {
    return Map.entry(word, Piece.one(reader));
  }

  private static boolean callee(Node name, Reading to) {
    return !to.names().isLocal(name.text()) && function(name, to);
  }

  /** Adds the name of a function as a child, if it surely is one. */
  public static boolean function(Node name, Reading to) {
    return to.names().semantics().isName(name)
        && to.names().isCallable(name.text())
        && to.operand(Part.Kind.HEAD, name, Slot.CLOSED);
  }
}
