package dev.refrain.rewrite;

import dev.refrain.text.Location;
import java.util.List;
import java.util.function.Supplier;

/** Code that a refactoring turns into a call. */
public final class Site {
  private final Location location;
  private final Supplier<String> call;
  private final List<String> equations;

  public Site(Location location, Supplier<String> call, List<String> equations) {
    this.location = location;
    this.call = call;
    this.equations = equations;
  }

  public Location location() {
    return location;
  }

  /** The text that takes its place. It may have to be written first, so ask for few. */
  public String call() {
    return call.get();
  }

  /** The names of the equations that this site relies on. */
  /** Those that any of some sites rely on, sorted. */
  public static List<String> equations(List<Site> sites) {
    return sites.stream().flatMap(site -> site.equations().stream()).distinct().sorted().toList();
  }

  public List<String> equations() {
    return equations;
  }
}
