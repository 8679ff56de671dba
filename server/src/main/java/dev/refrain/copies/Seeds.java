package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Paraphrases;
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

  /** Code in another wording is found by the names and forms in it, if it has so many. */
  private static final int MIN_NAMES = 4;

  /**
   * The hashes of a skeleton with and without its callees, and its size.
   *
   * @param vocabulary a hash, in no order, of the names and forms that no rewording changes
   * @param names how many those are
   */
  private record Skeleton(
      long calling, long bare, int atoms, int lists, long vocabulary, int names) {
    static final Skeleton LEAF = new Skeleton(1, 1, 1, 0, 0, 0);
    static final Skeleton NOTHING = new Skeleton(2, 2, 0, 0, 0, 0);

    Skeleton then(Skeleton next) {
      return new Skeleton(
          Term.mix(calling, next.calling),
          Term.mix(bare, next.bare),
          atoms + next.atoms,
          lists + next.lists,
          vocabulary + next.vocabulary,
          names + next.names);
    }

    Skeleton naming(String name) {
      return new Skeleton(
          calling, bare, atoms, lists, vocabulary + Term.mix(0, name.hashCode()), names + 1);
    }
  }

  private final Paraphrases paraphrases;
  private final List<Seed> seeds = new ArrayList<>();

  private Seeds(Paraphrases paraphrases) {
    this.paraphrases = paraphrases;
  }

  static List<Seed> in(List<Entry> forms, Paraphrases paraphrases) {
    Seeds found = new Seeds(paraphrases);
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
      return named(Skeleton.LEAF, expr.term());
    }
    long own = Term.mix(op.name().hashCode(), op.arity());
    Op callee = op.kind() == Op.Kind.CALL ? expr.child(0).op() : op;
    Skeleton whole =
        named(
            new Skeleton(Term.mix(own, callee.name().hashCode()), own, op.atoms(), 1, 0, 0),
            expr.term());
    for (Expr child : expr.children()) {
      whole = whole.then(visit(spot.child(child)));
    }
    if (spot.canBeSite()) {
      add(whole, spot);
    }
    return whole;
  }

  private Skeleton named(Skeleton own, Term term) {
    Op op = term.op();
    boolean name =
        op.kind() == Op.Kind.FORM || (op.kind() == Op.Kind.ATOM && !op.role().isLiteral());
    return name && !paraphrases.isEmpty() && !paraphrases.isWording(term)
        ? own.naming(op.name())
        : own;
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
      if (skeleton.names >= MIN_NAMES) {
        seeds.add(new Seed(skeleton.vocabulary, spot));
      }
    }
  }
}
