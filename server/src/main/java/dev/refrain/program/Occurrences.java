package dev.refrain.program;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Occurrence.Role;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Resolves the names in a form: which are written where, and what binds each. */
public final class Occurrences {
  private final Dialect language;
  private final Entry entry;
  private final List<Node> scope = new ArrayList<>();

  /** By offset. A declaration is recorded first, and wins. */
  private final Map<Integer, Occurrence> found = new TreeMap<>();

  private Occurrences(Dialect language, Entry entry) {
    this.language = language;
    this.entry = entry;
  }

  /** The names in a form, in text order. Keywords and quoted data are not among them. */
  public static List<Occurrence> in(Program program, Entry entry) {
    Occurrences resolver = new Occurrences(program.language(), entry);
    for (Definition definition : entry.item().definitions()) {
      resolver.add(definition.name().span(), null, Role.DECLARATION);
    }
    resolver.visit(entry.expr(), Role.USE);
    return List.copyOf(resolver.found.values());
  }

  /** The name that a cursor, or the start of a selection, touches. */
  public static Optional<Occurrence> at(Program program, Location cursor) {
    Entry entry = program.entryAt(cursor.path(), cursor.span().start());
    if (entry == null) {
      return Optional.empty();
    }
    int offset = cursor.span().start() - entry.placed().offset();
    return in(program, entry).stream().filter(name -> name.span().touches(offset)).findFirst();
  }

  /** Every occurrence of the same variable, this one included. */
  public static List<Occurrence> like(Program program, Occurrence occurrence) {
    if (!occurrence.isLocal()) {
      return ofGlobal(program, occurrence.name());
    }
    return in(program, occurrence.entry()).stream()
        .filter(other -> Objects.equals(other.binder(), occurrence.binder()))
        .toList();
  }

  public static List<Occurrence> ofGlobal(Program program, String name) {
    return program.entries().stream()
        .filter(entry -> entry.form().text().contains(name))
        .flatMap(entry -> in(program, entry).stream())
        .filter(occurrence -> !occurrence.isLocal() && occurrence.name().equals(name))
        .toList();
  }

  /** The occurrences of every name that is not local, primitives included. */
  public static Map<String, List<Occurrence>> ofGlobals(Program program) {
    return program.entries().stream()
        .flatMap(entry -> in(program, entry).stream())
        .filter(occurrence -> !occurrence.isLocal())
        .collect(Collectors.groupingBy(Occurrence::name));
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
    for (Node binder : expr.binders()) {
      add(binder.span(), binder, Role.DECLARATION);
    }
    if (op.kind() == Op.Kind.VARIABLE) {
      add(expr.span(), scope.get(scope.size() - 1 - op.index()), role);
    } else if (op.kind() == Op.Kind.ATOM && language.isName(op.name())) {
      add(expr.span(), null, role);
    }
    for (int i = 0; i < op.arity(); i++) {
      int depth = scope.size();
      scope.addAll(expr.bindersOf(i));
      boolean callee = op.kind() == Op.Kind.CALL && i == 0;
      visit(expr.child(i), callee ? Role.CALL : isOpaque(op) ? Role.MENTION : Role.USE);
      scope.subList(depth, scope.size()).clear();
    }
    if (isOpaque(op)) {
      for (Node leaf : Nodes.leaves(entry, expr.span())) {
        if (leaf.isAtom() && language.isName(leaf.text())) {
          add(leaf.span(), null, Role.MENTION);
        }
      }
    }
  }

  private void add(Span span, @Nullable Node binder, Role role) {
    found.putIfAbsent(span.start(), new Occurrence(entry, entry.text(span), span, binder, role));
  }
}
