package dev.refrain.refactor.compress;

import dev.refrain.program.Entry;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.rewrite.Site;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;

/**
 * Sites that are counted at once, but found and made only when they are looked at. Making tens of
 * thousands anew after every keystroke would stall the server.
 */
final class SiteList extends AbstractList<Site> implements RandomAccess, Extraction.CountedSites {
  private final FormRewriter rewriter;
  private final boolean slowToWrite;
  private final BiFunction<FormRewriter.Calls, Location, Site> site;
  private final AtomicReferenceArray<FormRewriter.Calls> calls;

  SiteList(
      FormRewriter rewriter,
      boolean slowToWrite,
      BiFunction<FormRewriter.Calls, Location, Site> site) {
    this.rewriter = rewriter;
    this.slowToWrite = slowToWrite;
    this.site = site;
    calls = new AtomicReferenceArray<>(rewriter.forms.size());
  }

  @Override
  public boolean isSlowToWrite() {
    return slowToWrite;
  }

  @Override
  public Span rangeIn(Path file) {
    return rewriter.sitesIn(file);
  }

  @Override
  public Span rangeIn(Entry form) {
    return rewriter.sitesIn(form);
  }

  @Override
  public List<Path> files() {
    return rewriter.files();
  }

  @Override
  public Object stampOf(Path file) {
    return rewriter.stampOf(file);
  }

  @Override
  public Site get(int index) {
    int form = rewriter.formOf(Objects.checkIndex(index, size()));
    if (calls.get(form) == null) {
      calls.set(form, rewriter.callsIn(form));
    }
    FormRewriter.Calls own = calls.get(form);
    return site.apply(own, own.form().locate(own.spans().get(index - rewriter.sitesBefore(form))));
  }

  @Override
  public int size() {
    return rewriter.siteCount();
  }
}
