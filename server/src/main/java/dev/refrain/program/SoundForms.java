package dev.refrain.program;

import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.List;

/**
 * A file's sound forms in columns. Going through the forms themselves would miss the processor's
 * cache on each.
 */
public final class SoundForms {
  public final List<Entry> entries;
  public final List<Term> terms;
  public final int[] atoms;
  public final long[] fingerprints;

  /** For each form, the {@link #head}s of all its parts. */
  public final long[] heads;

  SoundForms(List<Entry> all) {
    entries = all.stream().filter(Entry::isSound).toList();
    terms = FormTerms.terms(entries);
    atoms = terms.stream().mapToInt(Term::atoms).toArray();
    fingerprints = terms.stream().mapToLong(Term::fingerprint).toArray();
    heads = terms.stream().mapToLong(SoundForms::headsIn).toArray();
  }

  /** One bit that stands for a term's operator or the name that it calls, and for some others. */
  public static long head(Term term) {
    Op op = term.op().kind() == Op.Kind.CALL ? term.child(0).op() : term.op();
    return term.arity() == 0 ? 0 : 1L << Term.mix(op.fingerprint(), 0);
  }

  private static long headsIn(Term term) {
    long heads = head(term);
    for (int i = 0; i < term.arity(); i++) {
      heads |= headsIn(term.child(i));
    }
    return heads;
  }
}
