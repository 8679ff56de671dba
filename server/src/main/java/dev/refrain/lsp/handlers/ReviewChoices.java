package dev.refrain.lsp.handlers;

import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.text.Location;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a user has made of an offered extraction in its review.
 *
 * @param parameters a name for each, in the order in which they were offered
 * @param order their offered positions, in the order wanted
 * @param without the positions of the sites to leave as they are
 */
record ReviewChoices(
    String name, List<String> parameters, List<Integer> order, List<Integer> without) {
  ReviewChoices {
    Objects.requireNonNull(name);
    parameters = List.copyOf(parameters);
    order = List.copyOf(order);
    without = List.copyOf(without);
  }

  static ReviewChoices asOffered(Extraction offer) {
    List<Integer> order = IntStream.range(0, offer.parameters().size()).boxed().toList();
    return new ReviewChoices(offer.name(), offer.parameters(), order, List.of());
  }

  /**
   * The extraction that they describe.
   *
   * @throws dev.refrain.program.Refusal if there is none
   */
  Extraction appliedTo(Extraction offer) {
    ReviewChoices offered = asOffered(offer);
    if (equals(offered)) {
      return offer;
    }
    Set<Location> sites = new HashSet<>(offer.locations());
    without.stream()
        .filter(site -> site >= 0 && site < offer.sites().size())
        .forEach(site -> sites.remove(offer.locations().get(site)));
    // Even unchanged names are passed on, or fewer sites might suggest others.
    return offer.revised(
        offer.existing() != null
            ? new Revision(null, null, null, sites)
            : new Revision(name, parameters, order.equals(offered.order) ? null : order, sites));
  }
}
