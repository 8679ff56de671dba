package dev.refrain.refactor.compress;

import dev.refrain.program.Entry;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.rewrite.Site;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;

/**
 * Sites that are counted at once, but found and made only when they are looked at. Making tens of
 * thousands anew after every keystroke would stall the server.
 */
final class SiteList extends AbstractList<Site> implements RandomAccess, Extraction.CountedSites {
  private final boolean slowToWrite;
  private final List<Entry> forms;
  private final FormRewriter rewriter;
  private final BiFunction<Entry, Location, Site> site;
  private final AtomicReferenceArray<List<Span>> spans;

  /** The number of sites before each form, and after the last. Every form has one. */
  private final int[] before;

  SiteList(
      List<Entry> forms,
      FormRewriter rewriter,
      boolean slowToWrite,
      BiFunction<Entry, Location, Site> site) {
    this.slowToWrite = slowToWrite;
    this.forms = forms;
    this.rewriter = rewriter;
    this.site = site;
    spans = new AtomicReferenceArray<>(forms.size());
    before = new int[forms.size() + 1];
    for (int i = 0; i < forms.size(); i++) {
      before[i + 1] = before[i] + rewriter.siteCount(forms.get(i));
    }
  }

  @Override
  public boolean isSlowToWrite() {
    return slowToWrite;
  }

  @Override
  public Map<Path, Span> rangesByFile() {
    Map<Path, Span> ranges = new HashMap<>();
    for (int first = 0, next = 0; first < forms.size(); first = next) {
      Path file = forms.get(first).source().path();
      while (next < forms.size() && forms.get(next).source().path().equals(file)) {
        next++;
      }
      ranges.put(file, new Span(before[first], before[next]));
    }
    return ranges;
  }

  @Override
  public Site get(int index) {
    int found = Arrays.binarySearch(before, index);
    int position = found >= 0 ? found : -found - 2;
    Entry form = forms.get(position);
    if (spans.get(position) == null) {
      spans.set(position, rewriter.sites(form));
    }
    return site.apply(form, form.locate(spans.get(position).get(index - before[position])));
  }

  @Override
  public int size() {
    return before[forms.size()];
  }
}
