package dev.refrain.dialect.plain;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.plain.Signatures.Signature;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import dev.refrain.term.Template;
import dev.refrain.term.TypeFacts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each operator of a form its {@link TypeFacts}, in a language whose definitions spell them.
 * No parameter can stand for code whose type is not known. If definitions also spell their result's
 * type, such code is no site either.
 */
final class Typing {
  private static final List<Key> BINDING =
      List.of(Key.DEFINITION, Key.PUBLIC, Key.FUNCTION, Key.LET, Key.LET_IN_ORDER, Key.FORM);

  private record Typed(Expr code, String type) {}

  private final PlainLowering lowering;
  private final PlainLanguage language;
  private final boolean spellsResults;
  private final Map<Node, String> binders = new HashMap<>();
  private final Map<String, Signature> defined = new HashMap<>();
  private final Map<Expr, Expr> replaced = new HashMap<>();

  Typing(PlainLowering lowering) {
    this.lowering = lowering;
    language = lowering.language();
    spellsResults = language.file.shapes(Key.DEFINITION).get(0).has(Placeholder.RESULT);
  }

  static boolean isNeeded(DialectFile file) {
    return Stream.of(Key.DEFINITION, Key.CONSTANT, Key.LET, Key.LET_IN_ORDER)
        .flatMap(key -> file.shapes(key).stream())
        .anyMatch(it -> it.has(Placeholder.TYPE) || it.has(Placeholder.RESULT));
  }

  Item annotated(Node form, Item item) {
    Expr whole = typed(form, item.expr()).code;
    List<Definition> definitions =
        item.definitions().stream()
            .map(
                it ->
                    new Definition(
                        it.name(), replaced.get(it.value()), replaced.get(it.function())))
            .toList();
    return new Item(whole, definitions, item.problems());
  }

  private Typed typed(Node form, Expr code) {
    form.forEach(this::noteDeclaredTypes);
    return typed(code, new ArrayList<>());
  }

  private void noteDeclaredTypes(Node node) {
    for (Key key : BINDING) {
      Fit fit = Fit.of(language.file.shapes(key), node);
      if (fit != null) {
        List<Node> names =
            fit.all(
                fit.stencil().has(Placeholder.PARAMETER)
                    ? Placeholder.PARAMETER
                    : Placeholder.VARIABLE);
        List<Node> types = fit.all(Placeholder.TYPE);
        for (int i = 0; i < names.size() && names.size() == types.size(); i++) {
          binders.put(names.get(i), types.get(i).flat());
        }
      }
    }
  }

  private Typed typed(Expr code, List<Node> scope) {
    Op op = code.op();
    if (op.kind() == Op.Kind.OPAQUE || op.arity() == 0) {
      replaced.put(code, code);
      return new Typed(code, typeOfLeaf(op, scope));
    }
    List<Expr> children = new ArrayList<>();
    List<String> types = new ArrayList<>();
    for (int i = 0; i < op.arity(); i++) {
      scope.addAll(code.bindersOf(i));
      Typed child = typed(code.child(i), scope);
      scope.subList(scope.size() - op.slot(i).binds(), scope.size()).clear();
      children.add(child.code);
      types.add(child.type);
      if (isLet(op) && i < code.binders().size()) {
        binders.putIfAbsent(code.binders().get(i), child.type);
      }
    }
    List<String> taken = applied(code, types);
    String result = taken.remove(taken.size() - 1);
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < op.arity(); i++) {
      Slot slot = op.slot(i);
      boolean closes = taken.get(i).equals(TypeFacts.NONE) && slot.opening() != Slot.Opening.REST;
      slots.add(
          closes ? new Slot(slot.binds(), slot.timing(), Slot.Opening.NONE, slot.pinned()) : slot);
    }
    // A run of statements is the same whatever follows it.
    Premise premise =
        op.isLink()
            ? TypeFacts.premise(List.of(taken.get(0), TypeFacts.NONE), TypeFacts.NONE)
            : TypeFacts.premise(taken, result);
    Op typed = op.withSlots(slots).withPremise(op.role() == Role.DEFINITION ? null : premise);
    boolean noSite = spellsResults && result.equals(TypeFacts.NONE) && op.kind() != Op.Kind.PART;
    Expr annotated =
        new Expr(
            noSite ? typed.asPart() : typed, code.start(), code.end(), children, code.binders());
    replaced.put(code, annotated);
    return new Typed(annotated, result);
  }

  private static boolean isLet(Op op) {
    return op.role() == Role.LET || op.role() == Role.LET_IN_ORDER;
  }

  private String typeOfLeaf(Op op, List<Node> scope) {
    if (op.kind() == Op.Kind.VARIABLE) {
      return binders.getOrDefault(scope.get(scope.size() - 1 - op.index()), TypeFacts.NONE);
    }
    Node definition =
        op.kind() == Op.Kind.ATOM && !op.role().isLiteral() ? lowering.definition(op.name()) : null;
    if (definition == null || op.symbol().home().equals(Symbol.PRIMITIVE)) {
      return language.signatures.ofWord(op.name());
    }
    return language.definers.isFunction(definition)
        ? TypeFacts.NONE
        : signature(op.name(), definition).result();
  }

  /** The type that each child is taken at, and last that of the result. */
  private List<String> applied(Expr code, List<String> children) {
    Op op = code.op();
    int operands = op.kind() == Op.Kind.CALL ? 1 : 0;
    Signature signature =
        operands == 1 ? ofCallee(code) : language.signatures.ofHead(Template.keyword(op.name()));
    List<String> taken = new ArrayList<>(Collections.nCopies(operands, TypeFacts.NONE));
    List<String> given = children.subList(operands, children.size());
    if (signature != null) {
      taken.addAll(signature.applied(given));
      return taken;
    }
    taken.addAll(given);
    boolean endsRun = op.isLink() && !code.child(1).op().isLink();
    boolean passesOn = isLet(op) || op.isLink() || op.role() == Role.BLOCK;
    taken.add(passesOn ? children.get(endsRun ? 0 : children.size() - 1) : TypeFacts.NONE);
    return taken;
  }

  private @Nullable Signature ofCallee(Expr call) {
    Op callee = call.child(0).op();
    if (callee.kind() != Op.Kind.ATOM) {
      return null;
    }
    Node definition =
        callee.symbol().home().equals(Symbol.PRIMITIVE) ? null : lowering.definition(callee.name());
    if (definition == null) {
      return language.signatures.ofHead(callee.name());
    }
    Signature signature = signature(callee.name(), definition);
    // Arguments that name their parameters may come in any order.
    return call.op().keys().isEmpty() ? signature : new Signature(List.of(), signature.result());
  }

  /** A result that is not spelled is that of the body. */
  private Signature signature(String name, Node definition) {
    Fit fit = language.definers.fit(definition);
    List<String> operands =
        fit == null ? List.of() : fit.all(Placeholder.TYPE).stream().map(Node::flat).toList();
    Signature known = defined.putIfAbsent(name, new Signature(operands, TypeFacts.NONE));
    if (known != null || fit == null) {
      return requireNonNull(defined.get(name));
    }
    List<Node> spelled = fit.all(Placeholder.RESULT);
    Signature signature =
        new Signature(operands, spelled.isEmpty() ? resultOf(definition) : spelled.get(0).flat());
    defined.put(name, signature);
    return signature;
  }

  private String resultOf(Node definition) {
    Expr whole = lowering.untyped(definition).expr();
    if (whole.children().isEmpty()) {
      return TypeFacts.NONE;
    }
    definition.forEach(this::noteDeclaredTypes);
    return typed(whole.child(whole.children().size() - 1), new ArrayList<>(whole.binders())).type;
  }
}
