package dev.refrain.cli;

import dev.refrain.report.Json;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a command that rewrites files has to say.
 *
 * @param listing the details, which a diff replaces
 * @param total the lines that sum it up
 * @param json all of it for programs
 */
record Report(String listing, String total, Json json, List<Rewrite> rewrites) {
  /** Prints the JSON, or else the diff or the listing with the total. */
  void print(boolean asJson, Destination destination, Streams streams) {
    if (asJson) {
      if (destination.diff) {
        json.with("diff", rewrites.stream().map(Rewrite::diff).collect(Collectors.joining()));
      }
      streams.out().print(json.text());
    } else if (destination.diff) {
      Destination.printDiff(rewrites, streams);
      streams.out().flush();
      streams.err().print(total);
    } else {
      streams.out().print(listing + total + destination.outcome(rewrites));
    }
    streams.out().flush();
  }
}
