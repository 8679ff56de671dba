package dev.refrain.dialect.rfn;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Numbers;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.text.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the lowerer needs to know of {@code .rfn}. */
final class RfnSemantics implements Semantics {
  static final RfnSemantics INSTANCE = new RfnSemantics();

  private final FormTable table = FormTable.load(RfnSemantics.class, "rfn.forms", Map.of());

  private RfnSemantics() {}

  @Override
  public FormTable table() {
    return table;
  }

  @Override
  public boolean isName(Node node) {
    return node.isAtom() && Rfn.LANGUAGE.isName(node.text());
  }

  @Override
  public @Nullable Op literal(Node leaf) {
    return isName(leaf) ? null : Op.literal(Numbers.canonical(leaf.text()), Shape.role(leaf));
  }

  @Override
  public @Nullable Use notation(Node node, Names names) {
    boolean quoted = node.size() == 2 && node.head().equals("quote");
    if (node.isList() && node.size() > 0 && !quoted) {
      return null;
    }
    boolean symbol = (quoted || node.text().equals("'")) && isName(node.child(node.size() - 1));
    return new Use.Constant(Shape.quoted(node, symbol));
  }

  @Override
  public Effect unknownEffect() {
    return Effect.PURE;
  }

  @Override
  public boolean isPunctuation(Node node, Names names) {
    return node.isAtom(".");
  }

  /** A form that rebinds a keyword is legal but left alone, so a keyword means one thing. */
  @Override
  public boolean canBind(Node node, Part.Binding binding, Names names) {
    return isName(node)
        && (binding == Part.Binding.DEFINED || names.meaning(node.text()) instanceof Meaning.Value);
  }

  @Override
  public List<Problem> faults(Node form) {
    return Faults.inExpression(form);
  }
}
