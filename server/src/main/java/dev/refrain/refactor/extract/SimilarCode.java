package dev.refrain.refactor.extract;

import dev.refrain.copies.Blocker;
import dev.refrain.copies.Objection;
import dev.refrain.dialect.Obstacle;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies that are not rewritten.
 *
 * @param blocker the rule or the obstacle that holds them back
 * @param reason what is in the way and what would unblock them, as a sentence without its full stop
 * @param obstacle the code that cannot be seen into, if declaring it would let them be shared
 * @param library a new file that would be a home for them, if it were the project's library
 */
public record SimilarCode(
    List<Location> sites,
    Blocker blocker,
    String reason,
    @Nullable Obstacle obstacle,
    @Nullable Path library) {
  public static SimilarCode of(List<Location> sites, Objection objection) {
    return new SimilarCode(
        sites, objection.blocker(), objection.reason(), objection.obstacle(), null);
  }

  public List<Location> sitesIn(Path path) {
    return sites.stream().filter(site -> site.path().equals(path)).toList();
  }
}
