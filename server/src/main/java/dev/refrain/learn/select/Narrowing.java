package dev.refrain.learn.select;

import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.topdown.Query;
import dev.refrain.term.Abstraction;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a search leaves out, so that it finds something other than the greedy choice.
 *
 * @param sampler picks the sites to look at; null for all
 */
record Narrowing(Set<Abstraction> banned, @Nullable Random sampler) {
  static final Narrowing NONE = new Narrowing(Set.of(), null);

  Query apply(SearchGraph space, Query query) {
    return (sampler == null ? query : query.amongSome(space, sampler)).except(banned);
  }
}
