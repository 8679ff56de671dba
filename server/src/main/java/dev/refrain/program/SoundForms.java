package dev.refrain.program;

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

  SoundForms(List<Entry> all) {
    entries = all.stream().filter(Entry::isSound).toList();
    terms = FormTerms.terms(entries);
    atoms = terms.stream().mapToInt(Term::atoms).toArray();
    fingerprints = terms.stream().mapToLong(Term::fingerprint).toArray();
  }
}
