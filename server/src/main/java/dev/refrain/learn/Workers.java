package dev.refrain.learn;

import dev.refrain.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Runs independent jobs on every core. Results come in the order of the inputs. */
public final class Workers {
  private static final int HELPERS = Runtime.getRuntime().availableProcessors() - 1;
  private static final Executor POOL =
      Executors.newFixedThreadPool(
          Math.max(1, HELPERS), work -> Limits.deepThread(work, "refrain-worker"));

  private Workers() {}

  /** The caller works too, and waits only for jobs that are running, so calls may nest. */
  public static <T, R> List<R> map(List<T> inputs, Function<T, R> job) {
    List<CompletableFuture<R>> results = new ArrayList<>();
    inputs.forEach(input -> results.add(new CompletableFuture<>()));
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int i; (i = next.getAndIncrement()) < inputs.size(); ) {
            try {
              results.get(i).complete(job.apply(inputs.get(i)));
            } catch (RuntimeException | Error failure) {
              results.get(i).completeExceptionally(new CompletionException(failure));
            }
          }
        };
    for (int i = 0; i < Math.min(HELPERS, inputs.size() - 1); i++) {
      POOL.execute(drain);
    }
    drain.run();
    try {
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }
}
