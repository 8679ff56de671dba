package dev.refrain.dialect.elisp.forms;

import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;

/** Reads a template. One with another inside it is not looked into. */
public final class Backquote {
  private Backquote() {}

  public static Use read(Node template, Names names) {
    if (!template.any(it -> Trees.isUnquote(it) || it.text().startsWith("\\,"))) {
      return new Use.Constant(Shape.quoted(template, false));
    }
    // Splicing copies a list between one operand and the next.
    Slot slot = template.any(it -> it.isPrefix(",@")) ? Slot.GUARDED : Slot.STRICT;
    Reading reading = new Reading(names, Role.TEMPLATE, Effect.ALLOCATES);
    return reading.enter(template, Piece.each((node, to) -> item(node, slot, to)))
        ? reading
        : new Use.Opaque(new Obstacle("`", "starts a template that is not understood"));
  }

  private static boolean item(Node node, Slot slot, Reading to) {
    if (node.isLeaf()) {
      return !node.text().startsWith("\\,") && !node.isAtom("\\`") && to.word(node);
    }
    if (Trees.isUnquote(node)) {
      return to.enter(node, Piece.each((it, same) -> to.operand(Part.Kind.EXPRESSION, it, slot)));
    }
    // Only lists and plain vectors are searched for commas.
    boolean searched = node.kind() != Node.Kind.VECTOR || node.text().equals("[");
    return searched
        && !node.isPrefix("`")
        && to.enter(node, Piece.each((it, same) -> item(it, slot, to)));
  }
}
