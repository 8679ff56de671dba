package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.dialect.forms.Use;
import dev.refrain.dialect.scheme.forms.MacroUse;
import dev.refrain.dialect.scheme.forms.Presumptions;
import dev.refrain.dialect.scheme.forms.Quasiquotation;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the lowerer needs to know of Scheme, beyond its table. */
record SchemeSemantics(FormTable table, MacroTraits macros, boolean mayResume)
    implements Semantics {

  @Override
  public boolean isName(Node node) {
    return SchemeAtoms.isName(node);
  }

  @Override
  public @Nullable Op literal(Node leaf) {
    return isName(leaf) ? null : Op.literal(leaf.text(), Shape.role(leaf));
  }

  @Override
  public @Nullable Use notation(Node node, Names names) {
    if (node.kind() == Node.Kind.VECTOR) {
      return new Use.Constant(Shape.quoted(node, false));
    }
    boolean quotation =
        node.isList()
            ? node.size() == 2 && names.row(node.head()).equals("quote")
            : node.text().equals("'") && names.row("quote").equals("quote");
    if (quotation) {
      return new Use.Constant(Shape.quoted(node, isName(node.child(node.size() - 1))));
    }
    if (!node.text().equals("`") || !names.row("quasiquote").equals("quasiquote")) {
      return null;
    }
    Reading template = new Reading(names, Role.TEMPLATE, Effect.ALLOCATES);
    return template.enter(node, Piece.each(Quasiquotation::read))
        ? template
        : new Use.Opaque(new Obstacle("`", "starts a template that is not understood"));
  }

  @Override
  public boolean isPunctuation(Node node, Names names) {
    return node.isAtom(".")
        || (node.isAtom() && node.text().startsWith("=>") && names.row(node.text()).equals("=>"));
  }

  @Override
  public Effect calling(Meaning.Value callee, Node call) {
    return Standard.calling(callee, call.size() - 1);
  }

  @Override
  public @Nullable String doubt(Node list, Names names) {
    return SchemeAtoms.soundsDefining(Names.spelling(list.head()))
        ? "is not defined in sight, and is named like a definition"
        : Presumptions.doubt(list, names);
  }

  @Override
  public Use macroUse(Node use, Names names) {
    return MacroUse.read(use, names);
  }

  @Override
  public boolean mayDefine(Node list, Names names) {
    Meaning meaning = names.meaning(list.head());
    if (meaning instanceof Meaning.Keyword keyword) {
      return !table().canRead(keyword.row()) && SchemeAtoms.soundsDefining(keyword.row());
    }
    return (meaning instanceof Meaning.Macro && names.use(list) instanceof Reading reading)
        ? reading.role() == Role.DEFINITION
        : macros.mayDefine(list.head());
  }

  @Override
  public List<Node> spliced(Node list, Names names) {
    return switch (names.row(list.head())) {
      case "begin" -> list.from(1);
      case "cond-expand" ->
          list.from(1).stream().flatMap(clause -> clause.children().stream().skip(1)).toList();
      default -> List.of();
    };
  }

  @Override
  public boolean maySplice(Node list, Names names) {
    Meaning meaning = names.meaning(list.head());
    String word = meaning instanceof Meaning.Keyword keyword ? keyword.row() : list.head();
    if (word.equals("let-syntax") || word.equals("letrec-syntax")) {
      return SchemeAtoms.in(list.from(1)).stream().anyMatch(macros::mayDefine);
    }
    return SCHEME.has("splicers", word) && !(meaning instanceof Meaning.Macro);
  }

  /** A hygienic macro defines its own name, and its uses capture no other. */
  @Override
  public @Nullable Node soleDefinedName(Node definition, Names names) {
    Node name = definition.size() > 2 ? Statements.definedName(definition.child(1)) : definition;
    return MacroTraits.isDefinition(definition)
            && MacroTraits.isHygienic(definition)
            && isName(name)
        ? name
        : null;
  }

  @Override
  public Set<String> namesHiddenIn(String word) {
    return macros.capturedBy(word);
  }
}
