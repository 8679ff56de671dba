package dev.refrain.refactor.extract;

import dev.refrain.text.Location;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a user changes about an extraction. Whatever is null stays as it was offered.
 *
 * @param parameters a name for each parameter, in the order in which they were offered
 * @param order the offered positions of the parameters, in their new order
 * @param sites those to rewrite
 */
public record Revision(
    @Nullable String name,
    @Nullable List<String> parameters,
    @Nullable List<Integer> order,
    @Nullable Set<Location> sites) {
  public static final Revision NONE = new Revision(null, null, null, null);
}
