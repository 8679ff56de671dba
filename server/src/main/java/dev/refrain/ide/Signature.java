package dev.refrain.ide;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Header;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Occurrence.Role;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The innermost call of a defined function around the cursor, closed or not.
 *
 * <pre>
 * (polygon 6 (* 2 |        (polygon n size), at size
 * </pre>
 *
 * @param header the parameters, written as a call is
 * @param argument the index of the parameter at the cursor, which may be one too many
 */
public record Signature(Declaration function, Header header, int argument) {
  public static Optional<Signature> at(Program program, Location location) {
    return TypingPlace.inList(program, location).flatMap(cursor -> at(program, cursor));
  }

  private static Optional<Signature> at(Program program, TypingPlace cursor) {
    Map<Span, Global> callees = new HashMap<>();
    for (Occurrence name : program.references().in(cursor.entry())) {
      Global global = program.references().definition(name);
      if (global != null && !name.isLocal() && name.role() != Role.DECLARATION) {
        callees.put(name.span(), global);
      }
    }
    for (int i = cursor.lists().size() - 1; i >= 0; i--) {
      Node list = cursor.lists().get(i);
      Optional<Signature> worded =
          WordedCall.at(program.dialect(), cursor, i)
              .flatMap(
                  call ->
                      call.function(program, cursor.entry().source().path())
                          .map(
                              it ->
                                  new Signature(
                                      it, call.header(it), call.parameter(it, cursor.offset()))));
      if (worded.isPresent()) {
        return worded;
      }
      Global callee = list.size() == 0 ? null : callees.get(list.child(0).span());
      Declaration symbol = callee == null ? null : Declaration.of(program, callee);
      if (symbol != null && symbol.isFunction()) {
        int child = Nodes.lastStartingBy(list, cursor.offset());
        boolean innermost = i == cursor.lists().size() - 1;
        boolean past = innermost && child >= 0 && list.child(child).end() < cursor.offset();
        int argument = Math.max(0, past ? child : child - 1);
        Header header = requireNonNull(symbol.signature());
        return Optional.of(new Signature(symbol, header, header.parameterOf(argument)));
      }
    }
    return Optional.empty();
  }

  /** Where each parameter stands in the header. */
  public List<Span> parameterSpans() {
    return header.parameters();
  }
}
