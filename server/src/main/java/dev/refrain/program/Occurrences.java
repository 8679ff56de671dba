package dev.refrain.program;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Listing;
import dev.refrain.dialect.Meaning;
import dev.refrain.program.Occurrence.Role;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Resolves the names in a form: which are written where, and what binds each. */
public final class Occurrences {
  private final Program program;
  private final Entry entry;
  private final List<Node> scope = new ArrayList<>();

  /** By offset. A declaration is recorded first, and wins. */
  private final Map<Integer, Occurrence> found = new TreeMap<>();

  private Occurrences(Program program, Entry entry) {
    this.program = program;
    this.entry = entry;
  }

  static List<Occurrence> in(Program program, Entry entry) {
    Occurrences resolver = new Occurrences(program, entry);
    for (Definition definition : entry.item().definitions()) {
      resolver.add(definition.name().span(), null, Role.DECLARATION);
    }
    resolver.visit(entry.expr(), Role.USE);
    return List.copyOf(resolver.found.values());
  }

  public static boolean isQuoted(Op op) {
    return op.kind() == Op.Kind.OPAQUE && op.effect() == Effect.VALUE && op.arity() == 0;
  }

  /** Whether an operator's text may mention names in ways that its children do not show. */
  public static boolean isOpaque(Op op) {
    return op.kind() == Op.Kind.OPAQUE
        ? !isQuoted(op)
        : op.kind() == Op.Kind.PART && op.arity() == 0 && op.effect() != Effect.VALUE;
  }

  private void visit(Expr expr, Role role) {
    Op op = expr.op();
    List<Listing> listings =
        op.kind() == Op.Kind.PART && isOpaque(op)
            ? program.dialect().modules().listings(Nodes.covering(entry, expr.span()))
            : null;
    if (listings != null) {
      listings.forEach(this::add);
      return;
    }
    for (Node binder : expr.binders()) {
      if (!binder.isImplied()) {
        add(binder.span(), binder, Role.DECLARATION);
      }
    }
    if (op.kind() == Op.Kind.VARIABLE) {
      add(
          new Span(expr.start() + program.dialect().sigil().length(), expr.end()),
          scope.get(scope.size() - 1 - op.index()),
          role);
    } else if (op.kind() == Op.Kind.ATOM
        && program.dialect().isName(op.name())
        && !op.symbol().home().equals(Symbol.PRIMITIVE)) {
      add(expr.span(), null, role, op.symbol().namespace());
    }
    for (int i = 0; i < op.arity(); i++) {
      int depth = scope.size();
      scope.addAll(expr.bindersOf(i));
      boolean callee = op.kind() == Op.Kind.CALL && i == 0;
      visit(expr.child(i), callee ? Role.CALL : isOpaque(op) ? Role.MENTION : Role.USE);
      scope.subList(depth, scope.size()).clear();
    }
    // The symbols of a template may be code that a macro expands to.
    if (isOpaque(op) || op.role() == dev.refrain.term.Role.TEMPLATE) {
      for (Node leaf : Nodes.leaves(entry, expr.span())) {
        if (leaf.isAtom() && program.dialect().isName(leaf.text())) {
          add(leaf.span(), null, Role.MENTION);
        }
      }
    }
  }

  /** A name that may be anything is taken for one that could be renamed, a function's. */
  private void add(Span span, @Nullable Node binder, Role role) {
    add(span, binder, role, program.dialect().modules().namespace());
  }

  private void add(Span span, @Nullable Node binder, Role role, Namespace namespace) {
    String name = entry.text(span);
    Symbol symbol = binder == null ? symbol(name, role, namespace) : null;
    found.putIfAbsent(span.start(), new Occurrence(entry, name, span, binder, symbol, role));
  }

  private void add(Listing listing) {
    Node name = listing.name();
    Meaning meaning =
        listing.module() == null
            ? program.graph().meaning(entry.source().path(), name.text())
            : program.graph().exported(listing.module(), name.text());
    Symbol symbol = meaning == null ? Symbol.topLevel(name.text()) : meaning.symbol();
    found.putIfAbsent(
        name.start(), new Occurrence(entry, name.text(), name.span(), null, symbol, Role.LISTING));
  }

  private Symbol symbol(String name, Role role, Namespace namespace) {
    Path file = entry.source().path();
    return program.dialect().modules().hasOneTopLevel()
        ? new Symbol(Symbol.TOP_LEVEL, namespace, name)
        : role == Role.DECLARATION
            ? program.graph().symbolDefined(file, name)
            : program.environment(file).meaning(name).symbol();
  }
}
