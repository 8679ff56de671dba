package dev.refrain.dialect.plain;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Numbers;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Primitives;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import dev.refrain.text.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the lowerer needs to know of a declared language, while it is in one top-level form. */
final class PlainSemantics implements Semantics {
  private final PlainLowering lowering;
  private final PlainLanguage language;
  private final DialectFile file;
  private final @Nullable Node form;
  private final WordedCalls calls;
  private final @Nullable Suspects suspects;
  private final boolean plainNames;

  PlainSemantics(PlainLowering lowering, @Nullable Node form) {
    this.lowering = lowering;
    this.form = form;
    language = lowering.language();
    file = language.file;
    calls = new WordedCalls(lowering, this);
    suspects = lowering.wary() && form != null ? new Suspects(lowering, form) : null;
    plainNames =
        !language.prefixesCalls && !language.effects && file.says(Key.DEFINITIONS, "anywhere");
  }

  @Override
  public FormTable table() {
    return language.table;
  }

  @Override
  public boolean isName(Node node) {
    return node.isAtom() && language.isName(node.text());
  }

  @Override
  public @Nullable Op literal(Node leaf) {
    if (isName(leaf)) {
      return null;
    }
    String text = leaf.text();
    Role role =
        leaf.isString() || text.startsWith("#") || Numbers.looksNumeric(text)
            ? Shape.role(leaf)
            : Role.CONSTANT;
    return Op.literal(file.says(Key.NUMBERS, "by-value") ? Numbers.canonical(text) : text, role);
  }

  @Override
  public @Nullable Expr leaf(Node leaf, Names names, boolean isHead) {
    String local = localInside(leaf, names);
    if (local != null) {
      return Shape.unmovable(
          leaf, new Obstacle(leaf.text(), "uses '" + local + "' inside its text"));
    }
    if (language.substitutes
        && leaf.isAtom()
        && Templates.actsWhileExpanding(leaf.text(), language)) {
      return Shape.unmovable(leaf, new Obstacle(leaf.text(), "acts while a template is expanded"));
    }
    Obstacle doubt =
        suspects != null && isName(leaf) && !names.isLocal(leaf.text())
            ? suspects.doubtAboutGlobal(leaf.text())
            : null;
    if (doubt != null) {
      return Shape.unmovable(leaf, doubt);
    }
    return isHead ? null : calls.bare(leaf, names);
  }

  /** A local that a string or a compound name may use; null if there is none. */
  private @Nullable String localInside(Node leaf, Names names) {
    for (String name : language.interpolation.namesIn(leaf.text())) {
      if (names.scope().binds(name) || names.scope().binds(language.sigil + name)) {
        return name;
      }
    }
    return null;
  }

  @Override
  public Op global(Op reference, boolean isHead) {
    if (plainNames) {
      return reference;
    }
    String name = reference.name();
    if (language.prefixesCalls && (isHead || !isConstant(name))) {
      Symbol own = new Symbol(Symbol.PRIMITIVE, Symbol.Namespace.VALUE, name);
      boolean fixed = isHead || !language.effects || Primitives.isListed(file, name);
      return Op.reference(name, own, fixed ? Effect.VALUE : Effect.READS);
    }
    boolean settled =
        isHead
            && language.effects
            && !(lowering.isDefined(name) && !lowering.declared().contains(name));
    return placed(settled ? Op.reference(name, reference.symbol(), Effect.VALUE) : reference);
  }

  private boolean isConstant(String name) {
    Node definition = file.has(Key.CONSTANT) ? lowering.definition(name) : null;
    return definition != null && !language.definers.isFunction(definition);
  }

  /** A new function stands above its first use, where a name may not be defined yet. */
  Op placed(Op reference) {
    String name = reference.name();
    if (file.says(Key.DEFINITIONS, "anywhere")) {
      return reference;
    }
    // A template of another file may come before or after this one's.
    boolean stays =
        lowering.order().defined().contains(name)
            ? lowering.order().usedEarly().contains(name)
            : language.substitutes
                && !lowering.declared().contains(name)
                && lowering.isDefined(name);
    return stays ? reference.withRole(Role.STAYS) : reference;
  }

  @Override
  public @Nullable Use notation(Node node, Names names) {
    if (node.kind() == Node.Kind.PREFIXED) {
      return file.lists(Key.QUOTE, node.text()) && !language.substitutes
          ? quoted(node)
          : new Use.Opaque(new Obstacle(node.text(), "is not read"));
    }
    if (node.size() == 0
        || (!node.isList() && file.says(Key.VECTORS_HOLD, "data") && !language.substitutes)) {
      return new Use.Constant(Shape.quoted(node, false));
    }
    if (!node.isList()) {
      Reading items =
          new Reading(names, Role.NONE, language.effects ? Effect.ALLOCATES : Effect.VALUE);
      return items.enter(node, Piece.each(this::item))
          ? items
          : new Use.Opaque(new Obstacle(node.text(), "is not read"));
    }
    return names.hasGlobalHead(node) ? headed(node, names) : null;
  }

  private static Use quoted(Node node) {
    Node datum = node.child(node.size() - 1);
    return new Use.Constant(
        Shape.quoted(
            node,
            datum.isAtom()
                && !Numbers.looksNumeric(datum.text())
                && !datum.text().startsWith("#")));
  }

  private boolean item(Node node, Reading to) {
    return !isPunctuation(node, to.names()) && to.operand(Part.Kind.EXPRESSION, node, Slot.STRICT);
  }

  private @Nullable Use headed(Node list, Names names) {
    String head = list.head();
    Meaning meaning = names.meaning(head);
    if (language.isUnread(head)) {
      return new Use.Opaque(new Obstacle(head, "is declared to be left as it is"));
    }
    if (meaning instanceof Meaning.Keyword && isQuotation(list)) {
      return quoted(list);
    }
    if (file.lists(Key.STAYS, head)) {
      return staying(list, meaning, names);
    }
    Use call = calls.read(list, names);
    Obstacle doubt =
        call == null && suspects != null && meaning instanceof Meaning.Value
            ? suspects.doubt(list, names)
            : null;
    if (doubt != null) {
      return new Use.Opaque(doubt);
    }
    return suspects != null && call == null && list.equals(form) && suspects.mayName(list, meaning)
        ? staying(list, meaning, names)
        : call;
  }

  /** A form whose operands are all data is a constant. */
  private boolean isQuotation(Node list) {
    Fit fit = language.substitutes ? null : Fit.of(file.shapes(Key.FORM), list);
    return fit != null
        && !language.effects
        && list.size() > 1
        && fit.stencil().all(Stencil.Hole.class).stream()
            .allMatch(it -> it.kind() == Placeholder.DATA);
  }

  /**
   * The head becomes a child that cannot move, so the form cannot either, though its operands can.
   */
  private Use staying(Node list, Meaning meaning, Names names) {
    Use use;
    if (meaning instanceof Meaning.Keyword keyword) {
      use = table().read(list, keyword, names);
    } else {
      Reading operands = new Reading(names, Role.NONE, Primitives.effect(file, list.head()));
      use =
          operands.enter(list, Piece.each(this::item))
              ? operands
              : new Use.Opaque(new Obstacle(list.head(), "is not read"));
    }
    if (use instanceof Reading reading) {
      reading
          .parts()
          .set(
              1,
              new Part.Fixed(
                  Shape.unmovable(
                      list.child(0), new Obstacle(list.head(), "must stay where it is"))));
    }
    return use;
  }

  @Override
  public boolean mustStay(Node unread, Obstacle obstacle, Names names) {
    return obstacle.remedy() == Obstacle.Remedy.DECLARE
        || unread.any(
            node -> file.lists(Key.STAYS, node.head()) || localInside(node, names) != null);
  }

  @Override
  public boolean callsValues() {
    return file.has(Key.FUNCTION)
        && language.wordedCalls.isEmpty()
        && file.says(Key.ARGUMENTS, "any");
  }

  @Override
  public boolean canBeArgument(Expr code) {
    Op op = code.op();
    if (op.arity() == 0 && op.kind() == Op.Kind.ATOM) {
      return !file.lists(Key.KEYWORDS, op.name()) && !file.lists(Key.RESERVED, op.name());
    }
    if (language.substitutes && code.term().effect() == Effect.WRITES) {
      return false;
    }
    return op.arity() == 0 || op.kind() == Op.Kind.PART || file.says(Key.ARGUMENTS, "any");
  }

  @Override
  public boolean isPunctuation(Node node, Names names) {
    return node.isAtom() && file.lists(Key.PUNCTUATION, node.text());
  }

  /** A form that rebinds a keyword is legal but left alone, so a keyword means one thing. */
  @Override
  public boolean canBind(Node node, Part.Binding binding, Names names) {
    return isName(node)
        && (binding == Part.Binding.DEFINED
            ? language.row(node.text()) == null
            : !language.sigil.isEmpty() || names.meaning(node.text()) instanceof Meaning.Value);
  }

  @Override
  public List<Problem> faults(Node misfit, Names names) {
    return misfit.head().equals(names.row(misfit.head()))
        ? Misfits.inExpression(misfit, language)
        : List.of();
  }
}
