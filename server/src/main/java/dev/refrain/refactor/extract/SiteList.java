package dev.refrain.refactor.extract;

import dev.refrain.program.Entry;
import dev.refrain.rewrite.Site;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.BiFunction;

/**
 * Sites that are made when they are looked at, from each form's spans. Keeping tens of thousands
 * anew after every keystroke would stall the server in garbage collection.
 */
final class SiteList extends AbstractList<Site> implements RandomAccess {
  private final List<Entry> forms;
  private final List<List<Span>> spans;
  private final BiFunction<Entry, Location, String> call;

  /** The number of sites before each form, and after the last. Every form has one. */
  private final int[] before;

  SiteList(List<Entry> forms, List<List<Span>> spans, BiFunction<Entry, Location, String> call) {
    this.forms = forms;
    this.spans = spans;
    this.call = call;
    before = new int[forms.size() + 1];
    for (int i = 0; i < forms.size(); i++) {
      before[i + 1] = before[i] + spans.get(i).size();
    }
  }

  @Override
  public Site get(int index) {
    int found = Arrays.binarySearch(before, index);
    int position = found >= 0 ? found : -found - 2;
    Entry form = forms.get(position);
    Location place = form.locate(spans.get(position).get(index - before[position]));
    return new Site(place, () -> call.apply(form, place), List.of());
  }

  @Override
  public int size() {
    return before[forms.size()];
  }
}
