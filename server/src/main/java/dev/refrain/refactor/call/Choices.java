package dev.refrain.refactor.call;

import dev.refrain.rewrite.Place;
import dev.refrain.text.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has been decided about a new function. Whatever is null is left to the {@link EditBuilder}.
 *
 * @param parameters a name for each hole of its pattern that is passed, in the order of the holes
 * @param order the holes, in the order in which a call passes them
 * @param model where the site starts whose code becomes the body; by default it is the first. Its
 *     locals keep their names.
 */
public record Choices(
    @Nullable String name,
    @Nullable List<String> parameters,
    @Nullable List<Integer> order,
    @Nullable Place place,
    @Nullable Location model) {
  public static final Choices NONE = new Choices(null, null, null, null, null);

  public static Choices named(String name, List<String> parameters) {
    return new Choices(name, parameters, null, null, null);
  }
}
