package dev.refrain.verify;

import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A definition that opens a body, and uses neither itself nor a later one, is a {@code let} around
 * the rest. A run sees through that, whereas a body's definitions are one step to it.
 */
public final class LeadingDefinitions {
  /** One name, and one child that is its value or the rest of its function. */
  private static final Pattern FIRST = Pattern.compile("\\(\\S+ \\(?%b %e\\) ");

  private LeadingDefinitions() {}

  public static Term asLets(Term term) {
    return term.arity() == 0 ? term : opened(term.map(i -> asLets(term.child(i))));
  }

  private static Term opened(Term body) {
    Op op = body.op();
    Matcher first = FIRST.matcher(op.name());
    if (op.role() != Role.DEFINITION || !first.lookingAt()) {
      return body;
    }
    int names = op.slot(0).binds();
    if (FreeVariables.inside(body.child(0).free(), names) != 0) {
      return body;
    }
    // The first name is the outermost, so the other children number their variables as before.
    List<Slot> slots =
        IntStream.range(1, op.arity()).mapToObj(i -> op.slot(i).binding(names - 1)).toList();
    String others = op.name().substring(first.end());
    Op rest = Op.part(others, Template.atoms(others), op.effect(), slots).withRole(Role.DEFINITION);
    Op let =
        Op.form("", Effect.PURE, List.of(Slot.STRICT, op.slot(op.arity() - 1).binding(1)))
            .withRole(Role.LET);
    return Term.of(
        let,
        body.child(0).shift(-names),
        slots.size() == 1 ? body.child(1) : opened(Term.of(rest, i -> body.child(i + 1))));
  }
}
