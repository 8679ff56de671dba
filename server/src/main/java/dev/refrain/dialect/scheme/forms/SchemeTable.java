package dev.refrain.dialect.scheme.forms;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.List;
import java.util.Map;

/** The words of the patterns under {@code [forms]} that are this language's own. */
public final class SchemeTable {
  public static final Map<String, Piece> PIECES =
      Map.of(
          "receiver", Piece.one(SchemeTable::receiver),
          "operator", Piece.one(SchemeTable::operator),
          "portable", SchemeTable::portable,
          "pattern", Piece.one((node, to) -> MatchPattern.read(node, Part.Binding.DISTINCT, to)),
          "pattern*", Piece.one((node, to) -> MatchPattern.read(node, Part.Binding.HIDING, to)),
          "template", Piece.one(Quasiquotation::read));

  private SchemeTable() {}

  /** An operator that the form calls. */
  private static boolean receiver(Node node, Reading to) {
    to.does(Effect.WRITES);
    return operator(node, to);
  }

  /** An expression that the form puts at the head of a list, where a macro would be expanded. */
  private static boolean operator(Node node, Reading to) {
    return isOperator(node, to) && to.operand(Part.Kind.EXPRESSION, node, Slot.GUARDED);
  }

  static boolean isOperator(Node node, Reading reading) {
    Names names = reading.names();
    if (!node.isAtom()) {
      return !names.row(node.head()).startsWith("@");
    }
    return names.semantics().isName(node)
        && (reading.isLocal(node.text())
            || names.isCallable(node.text())
            || (names.meaning(node.text()) instanceof Meaning.Presumed
                && !Presumptions.soundsLikeSyntax(node.text())));
  }

  /**
   * Code for one Scheme that any could compile, since it names nothing undefined. Only such code
   * may leave its clause for a function of its own.
   */
  private static int portable(List<Node> nodes, int at, Reading to) {
    return nodes.subList(at, nodes.size()).stream().allMatch(node -> isPortable(node, to.names()))
        ? nodes.size()
        : Piece.MISFIT;
  }

  private static boolean isPortable(Node node, Names names) {
    if (!names.semantics().isName(node)) {
      return node.text().equals("'")
          || node.children().stream().allMatch(child -> isPortable(child, names));
    }
    return names.isCallable(node.text()) || SCHEME.has("portable-syntax", names.row(node.text()));
  }
}
