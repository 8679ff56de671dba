package dev.refrain.refactor.selection;

import static java.util.Objects.requireNonNull;

import dev.refrain.copies.Family;
import dev.refrain.copies.Spot;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Guesses;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Extractor;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.rewrite.Aligner;
import dev.refrain.rewrite.EditCache;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Steadiness;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Extract function: exactly the selected expression or statements become a function, even if they
 * occur once. The locals that they use become its parameters.
 *
 * <pre>
 * (define (report item)           (define (print-name item)
 *   |(display (name item))          (display (name item))
 *   (newline)|               →      (newline))
 *   (price item))
 *                                 (define (report item)
 *                                   (print-name item)
 *                                   (price item))
 * </pre>
 *
 * <p>A copy is code that differs from the selection only in the locals that it uses.
 */
public final class ExtractFunction {
  private final Program program;
  private final Selected selected;

  /** The locals from around the selection, by their index there, in the order of their holes. */
  private final Map<Integer, Expr> locals = new LinkedHashMap<>();

  private final Abstraction function;

  private ExtractFunction(Program program, Selected selected) {
    this.program = program;
    this.selected = selected;
    function =
        new Abstraction(
            selected.statements() == 0
                ? pattern(selected.expr(), 0)
                : run(selected.expr(), selected.statements()));
  }

  /**
   * The extraction of the selection and its copies, and then, if it has any, of the selection
   * alone.
   *
   * @throws Refusal with the reason, if the selection cannot become a function
   */
  public static List<Extraction> of(
      Program program, Options options, Location selection, Cancellation cancellation) {
    Selected selected = Selected.of(program, selection);

    Extractor extractor =
        new Extractor(
            program,
            options,
            new EditCache(),
            selected.entry().locate(Selected.extent(selected.expr(), selected.statements())));
    return new ExtractFunction(program, selected).extractions(extractor, cancellation);
  }

  private Term run(Expr link, int statements) {
    if (statements == 0) {
      return Term.of(Op.parameter(locals.size()));
    }
    if (link.anchorsStatement()) {
      throw new Refusal("the selection jumps to a loop around it");
    }
    Term first = pattern(link.child(0), 0);
    return Term.of(link.op(), first, run(link.child(1), statements - 1));
  }

  private Term pattern(Expr expr, int depth) {
    Op op = expr.op();
    if (op.isForeign()) {
      throw new Refusal("a part of the selection cannot be seen into, as " + expr.obstacle());
    }
    if (isFree(expr, depth) && isLocalFunction(op.index() - depth)) {
      throw new Refusal("the selection uses the local function '" + name(expr) + "'");
    }

    if (op.staysInPlace()) {
      throw new Refusal(
          "'" + op.name() + "' may not be defined yet where the new function would stand");
    }
    if (isFree(expr, depth)) {
      locals.putIfAbsent(op.index() - depth, expr);
      return Term.of(Op.parameter(List.copyOf(locals.keySet()).indexOf(op.index() - depth)));
    }
    if (op.role() == Role.ASSIGNMENT && isFree(expr.child(0), depth + op.slot(0).binds())) {
      throw new Refusal(
          "the selection assigns '" + name(expr.child(0)) + "', which is bound outside it");
    }
    return Term.of(op, i -> pattern(expr.child(i), depth + op.slot(i).binds()));
  }

  /** Whether a local around the selection is in a namespace that no parameter can be in. */
  private boolean isLocalFunction(int index) {
    List<Expr> path = selected.path();
    int outer = index;
    for (int size = path.size(); size > 1; size--) {
      outer -= Selected.slot(path.subList(0, size)).binds();
      if (outer < 0) {
        return path.get(size - 2).op().role() == Role.LOCAL_FUNCTIONS;
      }
    }
    return false;
  }

  private static boolean isFree(Expr expr, int depth) {
    return expr.op().kind() == Op.Kind.VARIABLE && expr.op().index() >= depth;
  }

  private String name(Expr local) {
    return selected.entry().text(local.span());
  }

  private List<Extraction> extractions(Extractor extractor, Cancellation cancellation) {
    List<Expr> arguments = List.copyOf(locals.values());
    for (int hole = 0; hole < arguments.size(); hole++) {
      if (!canPass(hole, arguments.get(hole))) {
        String name = name(arguments.get(hole));
        String cause = Guesses.assigning(selected.entry(), name).map(it -> ", as " + it).orElse("");
        throw new Refusal("'" + name + "' may change while the selection runs" + cause);
      }
    }
    Family.Copy own = requireNonNull(copy(selected.entry(), selected.expr()));
    Extraction alone = extract(extractor, List.of(own), cancellation);
    List<Family.Copy> everywhere = new ArrayList<>();
    // Only copies in written code are given a home in another set of files.
    FileSet near = program.graph().fileSet(selected.entry().source().path());
    for (Entry entry :
        program.dialect().can(Effect.WRITES) ? program.entries() : program.entries(near)) {
      cancellation.check();
      if (entry.isSound()) {
        collect(entry, new ArrayList<>(List.of(entry.expr())), own, everywhere);
      }
    }
    List<Family.Copy> inFile =
        everywhere.stream().filter(it -> it.spot().file().equals(own.spot().file())).toList();
    for (List<Family.Copy> copies : new LinkedHashSet<>(List.of(everywhere, inFile))) {
      try {
        Extraction all = copies.size() > 1 ? extract(extractor, copies, cancellation) : alone;
        if (all.sites().size() > 1 && all.locations().contains(own.location())) {
          return List.of(all, alone);
        }
      } catch (Refusal ofACopy) {
        // The selection can still be extracted, with fewer copies or alone.
      }
    }
    return List.of(alone);
  }

  private Extraction extract(Extractor extractor, List<Family.Copy> copies, Cancellation stop) {
    Family family = new Family(function, copies, 0, function.pattern().atoms());
    return extractor.extract(family, Revision.NONE, stop);
  }

  private boolean canPass(int hole, Expr local) {
    return local.term().effect().atMost(function.parameters().get(hole).tolerance())
        || Steadiness.allows(function, hole, local.term());
  }

  /** Adds the copies at the end of a path and below it, but none that overlaps another. */
  private void collect(Entry entry, List<Expr> path, Family.Copy own, List<Family.Copy> found) {
    Expr expr = path.get(path.size() - 1);
    // A copy is as large as the pattern, but for the hole that a run ends in.
    if (expr.term().atoms() < function.pattern().atoms() - 1) {
      return;
    }
    Family.Copy copy =
        Aligner.areAlike(function.pattern().op(), expr.op()) ? copy(entry, expr) : null;
    if (copy != null
        && (selected.statements() > 0 || Selected.isExpression(entry, path))
        && (expr.equals(selected.expr()) || !copy.overlaps(own))
        && (found.isEmpty() || !copy.overlaps(found.get(found.size() - 1)))) {
      found.add(copy);
    }
    if (expr.op().kind() != Op.Kind.OPAQUE) {
      for (Expr child : expr.children()) {
        path.add(child);
        collect(entry, path, own, found);
        path.remove(path.size() - 1);
      }
    }
  }

  private Family.@Nullable Copy copy(Entry entry, Expr expr) {
    Map<Integer, Expr> arguments = new TreeMap<>();
    return matches(function.pattern(), expr, 0, arguments, new HashMap<>())
        ? new Family.Copy(
            Spot.of(entry, expr),
            List.copyOf(arguments.values()),
            Selected.extent(expr, selected.statements()))
        : null;
  }

  private boolean matches(
      Term pattern,
      Expr expr,
      int depth,
      Map<Integer, Expr> arguments,
      Map<Integer, Integer> seen) {
    Op op = pattern.op();
    if (op.isParameter()) {
      int hole = op.index();
      int local = expr.op().index() - depth;
      arguments.putIfAbsent(hole, expr);
      return hole == function.arity()
          || (isFree(expr, depth)
              && canPass(hole, expr)
              && seen.computeIfAbsent(hole, first -> local) == local);
    }
    if (!Aligner.areAlike(op, expr.op())) {
      return false;
    }
    for (int i = 0; i < pattern.arity(); i++) {
      if (!matches(pattern.child(i), expr.child(i), depth + op.slot(i).binds(), arguments, seen)) {
        return false;
      }
    }
    return true;
  }
}
