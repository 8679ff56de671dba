package dev.refrain.rewrite;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a piece on one line, without comments. Where it has a source, variables keep their names
 * and literals their spelling.
 */
public final class FlatPrinter {
  private final Map<Abstraction, Callee> callees;
  private final List<String> parameters;
  private final Names names;
  private final String sourceText;
  private final Aligner aligner = new Aligner();
  private final StringBuilder out = new StringBuilder();

  /** The parameters name the holes. A hole without a name stays in place, and is not written. */
  public FlatPrinter(
      Map<Abstraction, Callee> callees, List<String> parameters, Names names, String sourceText) {
    this.callees = callees;
    this.parameters = parameters;
    this.names = names;
    this.sourceText = sourceText;
  }

  public String print(Piece piece) {
    out.setLength(0);
    write(piece);
    return out.toString().strip();
  }

  private void write(Piece piece) {
    Op op = piece.op();
    if (piece.kind == Piece.Kind.LIFTED) {
      write(piece.children.get(0));
      return;
    }
    Expr same = piece.kind == Piece.Kind.FRESH ? null : piece.source;
    switch (op.kind()) {
      case ATOM -> out.append(same == null ? op.name() : same.span().of(sourceText));
      case OPAQUE -> out.append(op.name());
      case VARIABLE -> out.append(names.of(op.index()));
      case PARAMETER ->
          out.append(op.index() < parameters.size() ? parameters.get(op.index()) : "");
      case DEFERRED_PARAMETER -> writeList(piece, parameters.get(op.index()));
      case CALL -> writeList(piece, "");
      case FORM, PART -> writeForm(piece, same == null ? List.of() : same.binders());
      case LEARNED -> writeCall(piece);
    }
  }

  private Piece child(Piece piece, int index) {
    Term term = piece.term.child(index);
    return switch (piece.kind) {
      case UNCHANGED -> aligner.align(term, Objects.requireNonNull(piece.source).child(index));
      case FRESH -> aligner.align(term, null);
      case KEPT, CALL, LIFTED -> piece.children.get(index);
    };
  }

  private void writeList(Piece piece, String head) {
    out.append('(').append(head);
    for (int i = 0; i < piece.term.arity(); i++) {
      out.append(i == 0 && head.isEmpty() ? "" : " ");
      write(child(piece, i));
    }
    out.append(')');
  }

  private void writeForm(Piece piece, List<Node> written) {
    Op op = piece.op();
    List<String> binders = names.chooseFor(piece.term, written);
    Template.write(
        op.name(),
        out,
        i -> names.with(binders.subList(0, op.slot(i).binds()), () -> write(child(piece, i))),
        i -> out.append(binders.get(i)));
  }

  private void writeCall(Piece piece) {
    Abstraction abstraction = piece.op().abstraction();
    Callee callee = Objects.requireNonNull(callees.get(abstraction));
    out.append(callee.constant() ? "" : "(").append(callee.name());
    for (int hole : callee.holes()) {
      Parameter parameter = abstraction.parameters().get(hole);
      Piece argument = child(piece, hole);
      names.with(
          names.choose(parameter.depth(), argument.binders),
          () -> writeArgument(argument, parameter));
    }
    out.append(callee.constant() ? "" : ")");
    if (abstraction.isRun()) {
      out.append(' ');
      write(child(piece, abstraction.arity()));
    }
  }

  private void writeArgument(Piece argument, Parameter parameter) {
    out.append(' ');
    if (parameter.passing() != Parameter.Passing.DEFERRED) {
      write(argument);
    } else if (Eta.isFunctionAlready(argument.term, parameter)) {
      Op op = argument.op();
      if (op.isParameter()) {
        out.append(parameters.get(op.index()));
      } else {
        write(child(argument, 0));
      }
    } else {
      out.append(names.lambda(parameter.variables())).append(' ');
      write(argument);
      out.append(')');
    }
  }
}
