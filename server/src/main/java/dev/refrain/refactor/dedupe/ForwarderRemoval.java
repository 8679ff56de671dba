package dev.refrain.refactor.dedupe;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Documentation;
import dev.refrain.program.Editable;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.rewrite.Change;
import dev.refrain.text.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Extends a change to remove the private functions that it leaves only handing their arguments on.
 */
final class ForwarderRemoval {
  private final Program program;
  private Change change;
  private Program after;

  ForwarderRemoval(Program program, Change change) {
    this.program = program;
    this.change = change;
    after = change.apply(program);
  }

  Change change() {
    return change;
  }

  Program after() {
    return after;
  }

  /** Returns the function whose body a site was, if that can go; else null. */
  @Nullable Global remove(Location site) {
    Global twin = removableAt(program, site);
    Global forwarder = twin == null ? null : after.global(twin.symbol());
    if (forwarder == null || !onlyForwards(forwarder)) {
      return null;
    }
    try {
      then(Inline.all(after, forwarder.location()).change());
      return twin;
    } catch (Refusal stays) {
      return null;
    }
  }

  private void then(Change next) {
    change = change.then(program, next);
    after = next.apply(after);
  }

  /** One that fixes an argument says something that a call of the other would not. */
  private static boolean onlyForwards(Global function) {
    Expr body = function.definition().value();
    return body != null
        && body.term().atoms()
            == requireNonNull(function.definition().function()).binders().size() + 1
        && body.term().free() == (1L << (body.term().atoms() - 1)) - 1;
  }

  /** The function of which a site is all the body, if it is private and undocumented. */
  static @Nullable Global removableAt(Program program, Location site) {
    for (Global global : program.globalsIn(site.path())) {
      Expr function = global.definition().function();
      if (function != null
          && function.children().size() == 1
          && global.entry().locate(function.child(0).span()).equals(site)
          && !program.graph().isOutsideModules(site.path())
          && Documentation.above(
                  global.entry().source().tree(),
                  global.entry().locate(Nodes.extent(global)).span().start())
              .isEmpty()) {
        List<Occurrence> occurrences = program.references().to(global.symbol());
        try {
          new Editable(program).requireAll(occurrences);
          return occurrences.size() > 1 ? global : null;
        } catch (Refusal usedElsewhere) {
          return null;
        }
      }
    }
    return null;
  }
}
