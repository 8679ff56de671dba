package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Shape;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the parameters and the body of a procedure, however it is introduced. Each method adds to
 * a shape, and gives null for parameters that it does not understand.
 */
final class Procedures {
  /** A docstring or a default value, which belongs to its procedure. */
  private static final Slot ATTACHED = new Slot(0, Slot.Timing.DELAYED, Slot.Opening.NONE);

  private final Lowerer lowerer;

  Procedures(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  static boolean isLambda(Node node) {
    String head = node.head();
    return head.equals("lambda") || head.equals("lambda*") || head.equals("case-lambda");
  }

  /** Adds {@code formals body…}, as they follow a keyword such as {@code lambda}. */
  @Nullable Shape add(Shape shape, String keyword, Node formals, List<Node> body) {
    if (formals.isList()) {
      return addRest(shape.open(), keyword, formals.children(), body);
    }
    return Atoms.isName(formals) ? addBody(shape.binder(formals), List.of(formals), body) : null;
  }

  /** Adds {@code parameters…) body…}. A keyword with a star allows Guile's kinds of parameter. */
  @Nullable Shape addRest(Shape shape, String keyword, List<Node> parameters, List<Node> body) {
    if (keyword.contains("*") && Formals.names(parameters) == null) {
      return addExtended(shape, parameters, body);
    }
    List<Node> names = Formals.names(parameters);
    return names == null ? null : addBody(Formals.write(parameters, shape).close(), names, body);
  }

  private @Nullable Shape addExtended(Shape shape, List<Node> parameters, List<Node> body) {
    List<Node> names = new ArrayList<>();
    boolean optional = false;
    for (int i = 0; i < parameters.size(); i++) {
      Node part = parameters.get(i);
      if (part.isAtom("#:key")) {
        return addKeywords(shape, names, parameters.subList(i, parameters.size()), body);
      } else if (part.isAtom("#:optional") || part.isAtom("#:rest") || part.isAtom(".")) {
        optional = part.isAtom("#:optional");
        shape.word(part.text());
      } else if (Atoms.isName(part)) {
        names.add(part);
        shape.binder(part);
      } else if (optional && part.size() == 2 && Atoms.isName(part.head())) {
        shape.open().binder(part.child(0));
        lowerer.child(shape, ATTACHED, names, () -> lowerer.expression(part.child(1))).close();
        names.add(part.child(0));
      } else {
        return null;
      }
    }
    return addBody(shape.close(), names, body);
  }

  /**
   * Callers spell a keyword parameter's name, so it is no variable like the others: it is foreign.
   */
  private @Nullable Shape addKeywords(
      Shape shape, List<Node> names, List<Node> keywords, List<Node> body) {
    Set<String> spelled = new HashSet<>();
    keywords.forEach(part -> spelled.add(Atoms.definedName(part).text()));
    if (spelled.stream().anyMatch(name -> lowerer.isLocal(name) || Standard.isSyntax(name))) {
      return null;
    }
    lowerer.child(shape, ATTACHED, names, () -> lowerer.foreign(keywords)).close();
    return lowerer.suspecting(spelled, () -> addBody(shape, names, body));
  }

  private Shape addBody(Shape shape, List<Node> names, List<Node> body) {
    int start = 0;
    while (start < body.size() - 1 && isDocumentation(body.get(start))) {
      shape.child(ATTACHED, lowerer.expression(body.get(start++)));
    }
    return lowerer.body(shape, Slot.Timing.DELAYED, names, body.subList(start, body.size()));
  }

  /** Guile takes a leading vector for the procedure's properties. */
  private static boolean isDocumentation(Node form) {
    return form.kind() == Node.Kind.STRING || form.kind() == Node.Kind.VECTOR;
  }
}
