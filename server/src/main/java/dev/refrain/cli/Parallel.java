package dev.refrain.cli;

import dev.refrain.learn.Progress;
import dev.refrain.learn.Workers;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Works on independent items with every core, and shows the progress. */
final class Parallel {
  private Parallel() {}

  /** The results in the order of the items. Of several failures, the first item's is thrown. */
  static <T, R> List<R> map(
      Streams streams, String activity, List<T> items, BiFunction<T, Progress, R> work) {
    try (ProgressLine line = new ProgressLine(streams, activity, items.size())) {
      return Workers.map(
          IntStream.range(0, items.size()).boxed().toList(),
          index -> {
            R result = work.apply(items.get(index), line.part(index));
            line.finish(index);
            return result;
          });
    }
  }
}
