package dev.refrain.refactor.compress;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.refrain.learn.Task;
import dev.refrain.memo.Memo;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.SoundForms;
import dev.refrain.program.graph.FileSet;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sound forms of a set of files, in slices that most edits leave alone: samples to search, and
 * parts in which to count what is found. A form's fingerprint decides whether it is sampled and
 * whether a part ends with it, so the slices do not depend on the edits that led here.
 */
final class Slices {
  /** A program with fewer atoms is one part. */
  static final int LARGE = 25_000;

  /** A part has so many atoms, and on average as many again. */
  private static final int MIN_PART = 2_500;

  /** A run of forms that starts at a position. */
  record Part(int start, Slice slice) {
    int end() {
      return start + slice.terms.size();
    }
  }

  final List<Path> files;
  final List<Entry> forms = new ArrayList<>();

  private final List<Part> parts = new ArrayList<>();
  private final int[] starts;
  private final List<Term> terms = new ArrayList<>();
  private final LongArrayList fingerprints = new LongArrayList();
  private final LongArrayList heads = new LongArrayList();
  private final int[] atoms;
  private final long totalAtoms;
  private final Map<Path, Span> byFile = new HashMap<>();
  private final boolean divided;
  private final Options options;
  private final Memo<Slice.Key, Slice> known;
  private final Memo<Slice.Key, Slice> smallSamples;

  /** Unless it {@code mayDivide}, every part and sample is the whole. */
  Slices(
      Program program,
      FileSet files,
      Options options,
      boolean mayDivide,
      Memo<Slice.Key, Slice> known,
      Memo<Slice.Key, Slice> smallSamples) {
    this.smallSamples = smallSamples;
    this.options = options;
    this.known = known;
    this.files = files.files();
    IntArrayList sizes = new IntArrayList();
    for (Path file : files.files()) {
      SoundForms sound = program.soundForms(file);
      byFile.put(file, new Span(forms.size(), forms.size() + sound.atoms.length));
      forms.addAll(sound.entries);
      terms.addAll(sound.terms);
      sizes.add(sound.atoms, 0, sound.atoms.length);
      heads.add(sound.heads, 0, sound.atoms.length);
      fingerprints.add(sound.fingerprints, 0, sound.atoms.length);
    }
    atoms = sizes.toArray();
    totalAtoms = Arrays.stream(atoms).asLongStream().sum();
    // The groups of an operator that associates are chosen by what the whole program shares.
    divided = mayDivide && totalAtoms > LARGE && options.rules().stream().allMatch(Rule::rewrites);
    // Once a function is chosen, every site at which it truly saves is rewritten.
    cut(program.pricing(files, Measure.ATOMS).withoutReluctance());
    starts = parts.stream().mapToInt(Part::start).toArray();
  }

  private void cut(Pricing pricing) {
    int start = 0;
    long size = 0;
    for (int end = 1; end <= atoms.length; end++) {
      size += atoms[end - 1];
      if (end == atoms.length
          || (divided && size > MIN_PART && lot(end - 1, 0) * MIN_PART < atoms[end - 1])) {
        parts.add(new Part(start, slice(key(new Span(start, end), pricing), known)));
        start = end;
        size = 0;
      }
    }
  }

  /** A number from 0 to 1 that follows from a form's term, and looks random. */
  private double lot(int position, int draw) {
    return (Term.mix(fingerprints.get(position), draw) >>> 11) * 0x1p-53;
  }

  /** No term is looked at, as each look would miss the processor's cache. */
  private Slice.Key key(Span range, Pricing pricing) {
    long hash = 0;
    for (int position = range.start(); position < range.end(); position++) {
      hash = Term.mix(hash, fingerprints.get(position));
    }
    return new Slice.Key(
        new ArrayList<>(terms.subList(range.start(), range.end())), Long.hashCode(hash), pricing);
  }

  private Slice slice(Slice.Key key, Memo<Slice.Key, Slice> kept) {
    return kept.get(key, unseen -> new Slice(key, options));
  }

  /** Whether a sample of about so many atoms is all of the forms. */
  boolean fitIn(long sampleAtoms) {
    return !divided || 2 * totalAtoms < 3 * sampleAtoms;
  }

  /**
   * Forms from all over, of about so many atoms.
   *
   * @param head if it is not 0, a {@link SoundForms#head} that they are to have
   * @param wanted one that is taken in any case
   */
  Slice sample(long sampleAtoms, long head, @Nullable Entry wanted, Pricing pricing) {
    if (fitIn(sampleAtoms)) {
      return slice(key(all(), pricing), known);
    }
    long total = 0;
    for (int position = 0; position < atoms.length; position++) {
      total += has(position, head) ? atoms[position] : 0;
    }
    // The total is rounded, or every edit that changes the size would change the share.
    double share = (double) sampleAtoms / Math.max(1, total & -(Long.highestOneBit(total) >> 3));
    int extra = wanted == null ? -1 : position(wanted);
    List<Term> some = new ArrayList<>();
    for (int position = 0; position < atoms.length; position++) {
      if (position == extra || (has(position, head) && lot(position, 1) < share)) {
        some.add(terms.get(position));
      }
    }
    Slice.Key key = new Slice.Key(some, some.hashCode(), pricing);
    // One with a wanted form is not kept, as there would be one for each that the cursor visits.
    return wanted != null
        ? new Slice(key, options)
        : slice(key, sampleAtoms < LARGE ? smallSamples : known);
  }

  private boolean has(int position, long head) {
    return (heads.get(position) & head) == head;
  }

  Stream<Task> tasks(Cancellation cancellation) {
    return parts.stream().map(part -> part.slice.task(cancellation));
  }

  int atoms(int position) {
    return atoms[position];
  }

  /** The positions of all forms. */
  Span all() {
    return new Span(0, forms.size());
  }

  /** The positions of one file's forms. */
  Span in(Path file) {
    return byFile.getOrDefault(file, Span.at(0));
  }

  /** Negative if the form is not among them. */
  int position(Entry form) {
    Span range = in(form.source().path());
    int found =
        Collections.binarySearch(
            forms.subList(range.start(), range.end()),
            form,
            Comparator.comparingInt(it -> it.placed().offset()));
    return found < 0 ? found : range.start() + found;
  }

  /** Those that have any of a range of forms. */
  List<Part> partsOf(Span range) {
    return range.isEmpty()
        ? List.of()
        : parts.subList(indexOfPart(range.start()), indexOfPart(range.end() - 1) + 1);
  }

  Slice partOf(Entry form) {
    return partAt(position(form)).slice;
  }

  Part partAt(int position) {
    return parts.get(indexOfPart(position));
  }

  private int indexOfPart(int position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : -found - 2;
  }
}
