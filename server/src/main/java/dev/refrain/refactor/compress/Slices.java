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
import java.util.stream.IntStream;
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

  final List<Entry> forms = new ArrayList<>();

  private final List<Part> parts = new ArrayList<>();
  private final int[] starts;
  private final List<Term> terms = new ArrayList<>();
  private final LongArrayList fingerprints = new LongArrayList();
  private final int[] atoms;
  private final long totalAtoms;
  private final Map<Path, Span> byFile = new HashMap<>();
  private final boolean divided;
  private final Options options;
  private final Memo<Slice.Key, Slice> known;

  /** Unless it {@code mayDivide}, every part and sample is the whole. */
  Slices(
      Program program,
      FileSet files,
      Options options,
      boolean mayDivide,
      Memo<Slice.Key, Slice> known) {
    this.options = options;
    this.known = known;
    IntArrayList sizes = new IntArrayList();
    for (Path file : files.files()) {
      SoundForms sound = program.soundForms(file);
      byFile.put(file, new Span(forms.size(), forms.size() + sound.atoms.length));
      forms.addAll(sound.entries);
      terms.addAll(sound.terms);
      sizes.add(sound.atoms, 0, sound.atoms.length);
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
        parts.add(new Part(start, slice(key(IntStream.range(start, end).toArray(), pricing))));
        start = end;
        size = 0;
      }
    }
  }

  /** A number from 0 to 1 that follows from a form's term, and looks random. */
  private double lot(int position, int draw) {
    return (Term.mix(fingerprints.get(position), draw) >>> 11) * 0x1p-53;
  }

  private Slice.Key key(int[] positions, Pricing pricing) {
    List<Term> some = new ArrayList<>(positions.length);
    long hash = 0;
    for (int position : positions) {
      some.add(terms.get(position));
      hash = Term.mix(hash, fingerprints.get(position));
    }
    return new Slice.Key(some, Long.hashCode(hash), pricing);
  }

  private Slice slice(Slice.Key key) {
    return known.get(key, unseen -> new Slice(key, options));
  }

  /** Whether a sample of about so many atoms is all of the forms. */
  boolean fitIn(long sampleAtoms) {
    return !divided || 2 * totalAtoms < 3 * sampleAtoms;
  }

  /** Forms from all over, of about so many atoms, and one that is wanted in any case. */
  Slice sample(long sampleAtoms, @Nullable Entry wanted, Pricing pricing) {
    // The total is rounded, or every edit that changes the size would change the share.
    double share =
        fitIn(sampleAtoms)
            ? 1
            : (double) sampleAtoms / (totalAtoms & -(Long.highestOneBit(totalAtoms) >> 3));
    int extra = wanted == null || lot(position(wanted), 1) < share ? -1 : position(wanted);
    IntArrayList positions = new IntArrayList();
    for (int position = 0; position < atoms.length; position++) {
      if (position == extra || lot(position, 1) < share) {
        positions.add(position);
      }
    }
    Slice.Key key = key(positions.toArray(), pricing);
    // One with an extra form is not kept, as there would be one for each that the cursor visits.
    return extra < 0 ? slice(key) : new Slice(key, options);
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

  int position(Entry form) {
    Span range = in(form.source().path());
    return range.start()
        + Collections.binarySearch(
            forms.subList(range.start(), range.end()),
            form,
            Comparator.comparingInt(it -> it.placed().offset()));
  }

  /** Those that have any of a range of forms. */
  List<Part> partsOf(Span range) {
    return range.isEmpty()
        ? List.of()
        : parts.subList(indexOfPart(range.start()), indexOfPart(range.end() - 1) + 1);
  }

  Part partAt(int position) {
    return parts.get(indexOfPart(position));
  }

  private int indexOfPart(int position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : -found - 2;
  }
}
