package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * The places from which copies are looked for, each under a hash of its skeleton: its operators
 * without the names and literals at its leaves. A family grows outward from equal skeletons.
 */
final class Seeds {
  private static final int MIN_ATOMS = 7;
  private static final int MIN_LISTS = 2;

  /** From this size on, code is compared even with code that calls other functions. */
  private static final int MIN_ATOMS_WHATEVER_IS_CALLED = 14;

  record Seed(long skeleton, Spot spot) {}

  /** The hashes of a skeleton with and without its callees, and its size. */
  private record Skeleton(long calling, long bare, int atoms, int lists) {
    static final Skeleton LEAF = new Skeleton(1, 1, 1, 0);
    static final Skeleton NOTHING = new Skeleton(2, 2, 0, 0);

    Skeleton then(Skeleton next) {
      return new Skeleton(
          Term.mix(calling, next.calling),
          Term.mix(bare, next.bare),
          atoms + next.atoms,
          lists + next.lists);
    }
  }

  private final List<Seed> seeds = new ArrayList<>();

  private Seeds() {}

  static List<Seed> in(List<Entry> forms) {
    Seeds found = new Seeds();
    for (Entry entry : forms) {
      if (entry.isSound()) {
        found.visit(new Spot(entry, entry.expr(), null));
      }
    }
    return found.seeds;
  }

  private Skeleton visit(Spot spot) {
    Expr expr = spot.expr();
    Op op = expr.op();
    if (op.isLink()) {
      return visitStatements(spot);
    }
    if (op.arity() == 0) {
      return Skeleton.LEAF;
    }
    long own = Term.mix(op.name().hashCode(), op.arity());
    Op callee = op.kind() == Op.Kind.CALL ? expr.child(0).op() : op;
    Skeleton whole = new Skeleton(Term.mix(own, callee.name().hashCode()), own, op.atoms(), 1);
    for (Expr child : expr.children()) {
      whole = whole.then(visit(spot.child(child)));
    }
    if (spot.canBeSite()) {
      add(whole, spot);
    }
    return whole;
  }

  /** Each two statements in a row are a seed, since neither may be large enough alone. */
  private Skeleton visitStatements(Spot first) {
    Skeleton all = Skeleton.NOTHING;
    Skeleton previous = null;
    Spot previousLink = first;
    Spot link = first;
    for (; link.expr().op().isLink(); link = link.child(link.expr().child(1))) {
      Skeleton statement = visit(link.child(link.expr().child(0)));
      if (previous != null) {
        add(Skeleton.NOTHING.then(previous).then(statement), previousLink);
      }
      all = all.then(statement);
      previous = statement;
      previousLink = link;
    }
    return link.expr().op().arity() == 0 ? all : all.then(visit(link));
  }

  private void add(Skeleton skeleton, Spot spot) {
    if (skeleton.atoms >= MIN_ATOMS && skeleton.lists >= MIN_LISTS) {
      seeds.add(new Seed(skeleton.calling, spot));
      if (skeleton.atoms >= MIN_ATOMS_WHATEVER_IS_CALLED) {
        seeds.add(new Seed(skeleton.bare, spot));
      }
    }
  }
}
