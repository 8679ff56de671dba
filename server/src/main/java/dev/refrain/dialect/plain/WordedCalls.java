package dev.refrain.dialect.plain;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the calls that are more than a name and its arguments: {@code (t! f a)}, {@code (f :width
 * 3)}, or a bare {@code f}. Only the project's own functions are called in those ways.
 */
final class WordedCalls {
  private final PlainLowering lowering;
  private final PlainLanguage language;
  private final PlainSemantics semantics;
  private final Templates templates;

  WordedCalls(PlainLowering lowering, PlainSemantics semantics) {
    this.lowering = lowering;
    this.semantics = semantics;
    language = lowering.language();
    templates = new Templates(lowering);
  }

  /** What a list with a global head is, if it has to do with such a call. Else null. */
  @Nullable Use read(Node list, Names names) {
    if (language.wordedCalls.isEmpty() && !language.substitutes) {
      return null;
    }
    boolean prefixed = language.startsCall(list.head());
    if (!prefixed && (language.prefixesCalls || !lowering.isDefined(list.head()))) {
      return null;
    }
    Fit fit = Fit.of(language.file.shapes(Key.CALL), list);
    Node callee = fit == null ? list.child(0) : fit.first(Placeholder.NAME);
    if (fit == null
        || names.isLocal(callee.text())
        || !(names.meaning(callee.text()) instanceof Meaning.Value meaning)) {
      return new Use.Opaque(
          new Obstacle(list.head(), "is not called in the way that the language declares"));
    }
    if (language.substitutes && !templates.canExpand(fit)) {
      return new Use.Opaque(
          new Obstacle(
              callee.text(), "is not known to do no more than put its arguments in its body"));
    }
    Reading call =
        new Reading(names, Role.NONE, language.substitutes ? Effect.VALUE : meaning.calling());
    call.markAsCall();
    return fit.steps().stream().allMatch(step -> add(step, meaning, call))
        ? call
        : new Use.Opaque(new Obstacle(list.head(), "has an operand that is no expression"));
  }

  private boolean add(Fit.Step step, Meaning.Value callee, Reading to) {
    Node node = step.node();
    if (step.item() instanceof Stencil.Bracket) {
      return to.add(step.closes() ? new Part.Close(node) : new Part.Open(node));
    }
    if (!(step.item() instanceof Stencil.Hole hole)) {
      return to.word(node);
    }
    return switch (hole.kind()) {
      case NAME -> to.add(new Part.Fixed(callee(node, callee)));
      case PARAMETER -> to.add(new Part.Key(node, hole.stem(node)));
      default ->
          !semantics.isPunctuation(node, to.names())
              && to.operand(Part.Kind.EXPRESSION, node, Slot.STRICT);
    };
  }

  private Expr callee(Node name, Meaning.Value meaning) {
    return Expr.of(
        semantics.placed(Op.reference(name.text(), meaning.symbol(), Effect.VALUE)),
        name,
        List.of());
  }

  /** The call that an atom is, where a function without parameters is called by its name alone. */
  @Nullable Expr bare(Node atom, Names names) {
    if (language.file.lines(Key.CALL).size() < 2
        || language.file.shapes(Key.CALL).stream().allMatch(it -> it.has(Placeholder.ARGUMENT))
        || !semantics.isName(atom)
        || names.isLocal(atom.text())
        || !(names.meaning(atom.text()) instanceof Meaning.Value meaning)) {
      return null;
    }
    Node definition = lowering.definition(atom.text());
    if (definition == null
        || !language.definers.isFunction(definition)
        || !List.of().equals(language.definers.parameters(definition))) {
      return null;
    }
    Shape shape = new Shape();
    shape.child(Slot.CLOSED, callee(atom, meaning));
    return shape.call(atom, meaning.calling());
  }
}
