package dev.refrain.refactor.compress;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.term.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Takes out the locals that a generator numbered, such as {@code a!17}, if they are used once or
 * only stand for another.
 */
final class GeneratedLets {
  /** How the names of Refrain's own locals start. */
  static final String OURS = "part";

  private static final Pattern NUMBERED =
      Pattern.compile(
          OURS + "\\d+|[^\\p{L}\\d]+\\p{L}{0,3}[^\\p{L}\\d]?\\d+|\\p{L}[^\\p{L}\\d]\\d+");

  /** Deeper code is easier to read under a name. */
  private static final int MAX_DEPTH = 12;

  private final CodeBuilder builder;
  private final Map<Variable, Integer> uses = new HashMap<>();
  private final Map<Variable, Code> values = new HashMap<>();

  private GeneratedLets(CodeBuilder builder) {
    this.builder = builder;
  }

  static Code inlined(Code form, CodeBuilder builder) {
    GeneratedLets lets = new GeneratedLets(builder);
    lets.count(form, 1);
    return lets.rewrite(form);
  }

  /** A use that must stay as it is counts as several. */
  private void count(Code code, int weight) {
    Optional.ofNullable(code.variable()).ifPresent(it -> uses.merge(it, weight, Integer::sum));
    code.children().forEach(child -> count(child, code.op().keepsItsShape() ? 2 : weight));
  }

  private static boolean isVariable(Code code) {
    return code.isReplacement() ? isVariable(code.child(0)) : code.variable() != null;
  }

  private Code rewrite(Code code) {
    Code value = code.variable() == null ? null : values.get(code.variable());
    if (value != null) {
      return value.inPlaceOf(code.span(), List.of());
    }
    if (code.op().role() != Role.LET || code.binders().size() != code.children().size() - 1) {
      return code.map(i -> rewrite(code.child(i)));
    }
    List<Variable> kept = new ArrayList<>();
    List<Code> children = new ArrayList<>();
    for (Variable variable : code.binders()) {
      Code own = rewrite(code.child(code.binders().indexOf(variable)));
      boolean idle =
          uses.getOrDefault(variable, 0) == 1 ? own.depth() <= MAX_DEPTH : isVariable(own);
      if (idle && NUMBERED.matcher(variable.name()).matches()) {
        values.put(variable, own);
      } else {
        kept.add(variable);
        children.add(own);
      }
    }
    Code body = rewrite(code.lastChild());
    if (kept.size() == code.binders().size()) {
      return code.map(i -> i < kept.size() ? children.get(i) : body);
    }
    return (kept.isEmpty() ? body : builder.let(kept, children, body))
        .inPlaceOf(code.span(), List.of());
  }
}
