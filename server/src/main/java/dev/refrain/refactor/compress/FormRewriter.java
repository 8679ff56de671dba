package dev.refrain.refactor.compress;

import dev.refrain.learn.Workers;
import dev.refrain.memo.Memo;
import dev.refrain.program.Entry;
import dev.refrain.refactor.compress.SliceRewriter.Gains;
import dev.refrain.refactor.compress.Slices.Part;
import dev.refrain.rewrite.EditCache;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one function does to a range of forms. Only the parts that are new to it are counted. */
final class FormRewriter {
  private static final int MAX_REWRITERS_KEPT = 4;

  /** The forms that the function makes smaller, in order. */
  final List<Entry> forms;

  /** Those of them that need an equation. */
  final List<Entry> needingEquations = new ArrayList<>();

  private final Abstraction function;
  private final Slices slices;
  private final EditCache cache;
  private final Memo<Slice, SliceRewriter> rewriters = Memo.recent(MAX_REWRITERS_KEPT);

  /** Where the {@link #forms} are among all. */
  private final int[] positions;

  /** The number of sites before each of the {@link #forms}, and after the last. */
  private final int[] sitesBefore;

  private int count;
  private int gain;

  FormRewriter(
      Abstraction function, Slices slices, Span range, EditCache cache, Cancellation cancellation) {
    this.function = function;
    this.slices = slices;
    this.cache = cache;
    positions = new int[range.length()];
    sitesBefore = new int[range.length() + 1];
    List<Part> parts = slices.partsOf(range);
    List<Gains> gains = Workers.map(parts, part -> gains(part, cancellation));
    for (int i = 0; i < parts.size(); i++) {
      add(parts.get(i).start(), gains.get(i), range);
    }
    forms =
        new AbstractList<>() {
          @Override
          public Entry get(int index) {
            return slices.forms.get(positions[index]);
          }

          @Override
          public int size() {
            return count;
          }
        };
  }

  private void add(int start, Gains gains, Span range) {
    int end = Math.min(gains.atoms.length, range.end() - start);
    for (int form = Math.max(0, range.start() - start); form < end; form++) {
      if (gains.atoms[form] > 0) {
        gain += gains.atoms[form];
        positions[count] = start + form;
        sitesBefore[count + 1] = sitesBefore[count] + gains.calls[form];
        count++;
        if (gains.needingEquations.get(form)) {
          needingEquations.add(slices.forms.get(start + form));
        }
      }
    }
  }

  /** The atoms that all the forms lose. */
  int gain() {
    return gain;
  }

  int gain(Entry form) {
    int position = slices.position(form);
    Part part = slices.partAt(position);
    return gains(part, Cancellation.NEVER).atoms[position - part.start()];
  }

  /** The first of the smallest {@link #forms}. */
  Entry smallest() {
    int smallest = positions[0];
    for (int i = 1; i < count; i++) {
      smallest = slices.atoms(positions[i]) < slices.atoms(smallest) ? positions[i] : smallest;
    }
    return slices.forms.get(smallest);
  }

  /** The new terms of some forms, in the program's order. */
  Map<Entry, Term> rewritten(Collection<Entry> some) {
    Map<Entry, Term> rewritten = new LinkedHashMap<>();
    some.stream()
        .mapToInt(slices::position)
        .sorted()
        .forEach(position -> rewritten.put(slices.forms.get(position), rewrite(position)));
    return rewritten;
  }

  int siteCount() {
    return sitesBefore[count];
  }

  /** The number of sites before one of the {@link #forms}. */
  int sitesBefore(int index) {
    return sitesBefore[index];
  }

  /** Which of the {@link #forms} has a site. Every one has some. */
  int formOf(int site) {
    int found = Arrays.binarySearch(sitesBefore, 0, count + 1, site);
    return found >= 0 ? found : -found - 2;
  }

  /** Those that have a site. */
  List<Path> files() {
    return slices.files.stream().filter(file -> !sitesIn(file).isEmpty()).toList();
  }

  /** The numbers of the sites in a file. */
  Span sitesIn(Path file) {
    return sitesIn(slices.in(file));
  }

  Span sitesIn(Entry form) {
    int position = slices.position(form);
    return position < 0 ? Span.at(0) : sitesIn(new Span(position, position + 1));
  }

  private Span sitesIn(Span range) {
    int start = sitesBefore[firstFrom(range.start())];
    int end = sitesBefore[firstFrom(range.end())];
    return start == end ? Span.at(0) : new Span(start, end);
  }

  /** Equal in two versions only if the sites in a file's forms are. */
  Object stampOf(Path file) {
    return slices.partsOf(slices.in(file)).stream()
        .map(part -> gains(part, Cancellation.NEVER))
        .toList();
  }

  private int firstFrom(int position) {
    int found = Arrays.binarySearch(positions, 0, count, position);
    return found >= 0 ? found : -found - 1;
  }

  /** Where the calls stand in one of the {@link #forms}, in text order. */
  record Calls(Entry form, List<Span> spans, boolean needEquations) {}

  Calls callsIn(int index) {
    int position = positions[index];
    Entry form = slices.forms.get(position);
    Object cause = cause(position);
    List<Span> spans =
        cache.spans(
            form, cause, () -> rewriter(slices.partAt(position), Cancellation.NEVER).sites(form));
    return new Calls(form, spans, cause instanceof Gains);
  }

  /** All that a form's new term depends on beside its old one. */
  Object cause(Entry form) {
    return cause(slices.position(form));
  }

  /** With equations, the other forms of its part may have a say. */
  private Object cause(int position) {
    Part part = slices.partAt(position);
    Gains gains = gains(part, Cancellation.NEVER);
    return gains.needingEquations.get(position - part.start()) ? gains : function;
  }

  private Term rewrite(int position) {
    return rewriter(slices.partAt(position), Cancellation.NEVER)
        .rewrite(slices.forms.get(position).expr().term());
  }

  private Gains gains(Part part, Cancellation cancellation) {
    return part.slice().gains(function, () -> rewriter(part, cancellation).gains());
  }

  private SliceRewriter rewriter(Part part, Cancellation cancellation) {
    return rewriters.get(part.slice(), slice -> new SliceRewriter(function, slice, cancellation));
  }
}
