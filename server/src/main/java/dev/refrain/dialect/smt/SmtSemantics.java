package dev.refrain.dialect.smt;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the terms of one command read, before they have sorts. */
final class SmtSemantics implements Semantics {
  /** The words that the rows of the language's file use beyond those of every table. */
  static final Map<String, Piece> PIECES =
      Map.of(
          "sort", Piece.one(SmtSemantics::words),
          "pattern", Piece.one(SmtSemantics::pattern),
          "function",
              (nodes, at, reading) -> {
                reading.markAsPlainFunction();
                return at;
              });

  private final SmtLowering lowering;

  /** The lists that start with a keyword, by their offsets, since their sorts are in their text. */
  private final Map<Integer, Node> forms = new HashMap<>();

  SmtSemantics(SmtLowering lowering) {
    this.lowering = lowering;
  }

  /** The list that starts with a keyword where an expression does; null if there is none. */
  @Nullable Node formOf(Expr code) {
    return forms.get(code.start());
  }

  private static boolean words(Node node, Reading to) {
    return node.isLeaf() ? to.word(node) : to.enter(node, Piece.each(SmtSemantics::words));
  }

  /** A bare name in a pattern is a variable, unless it is a constructor's. */
  private static boolean pattern(Node node, Reading to) {
    if (node.isAtom()) {
      SmtLowering lowering = ((SmtSemantics) to.names().semantics()).lowering;
      boolean constructor =
          lowering.functions(node.text()).stream()
              .anyMatch(it -> it.kind() == Script.Kind.CONSTRUCTOR);
      return constructor ? to.word(node) : to.bind(node, Part.Binding.DISTINCT);
    }
    return to.enter(
        node,
        Piece.each(
            (item, inner) ->
                item.equals(node.child(0))
                    ? inner.word(item)
                    : inner.bind(item, Part.Binding.DISTINCT)));
  }

  @Override
  public FormTable table() {
    return lowering.language().table;
  }

  @Override
  public boolean isName(Node node) {
    return node.isAtom() && Symbols.isName(node.text());
  }

  @Override
  public String canonical(String name) {
    return Symbols.canonical(name);
  }

  @Override
  public @Nullable Op literal(Node leaf) {
    if (isName(leaf)) {
      return null;
    }
    return Op.literal(
        leaf.text(),
        leaf.isString()
            ? Role.STRING
            : leaf.isAtom("true") || leaf.isAtom("false") ? Role.BOOLEAN : Role.NUMBER);
  }

  @Override
  public @Nullable Use notation(Node node, Names names) {
    if (!lowering.isKeyword(node.head())) {
      return null;
    }
    forms.put(node.start(), node);
    return node.head().equals("_")
            || (node.head().equals("as")
                && node.size() == 3
                && !names.isLocal(node.child(1).text()))
        ? new Use.Constant(Shape.quoted(node, false))
        : null;
  }

  @Override
  public boolean callsValues() {
    return false;
  }

  @Override
  public boolean isPunctuation(Node node, Names names) {
    return false;
  }

  @Override
  public boolean canBind(Node node, Part.Binding binding, Names names) {
    return isName(node) && !lowering.isKeyword(node.text());
  }
}
