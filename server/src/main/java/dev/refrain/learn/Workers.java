package dev.refrain.learn;

import dev.refrain.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Runs independent jobs on every core. Results come in the order of the inputs. */
public final class Workers {
  private static final int HELPERS = Runtime.getRuntime().availableProcessors() - 1;

  /** Waking a thread takes as long as many a job, so one with nothing to do first spins. */
  private static final long SPIN_NANOS = 200_000;

  private static final BlockingQueue<Runnable> WAITING = new LinkedBlockingQueue<>();

  static {
    for (int i = 0; i < HELPERS; i++) {
      Limits.deepThread(Workers::help, "refrain-worker").start();
    }
  }

  private Workers() {}

  private static void help() {
    try {
      while (true) {
        spinUntil(() -> !WAITING.isEmpty());
        WAITING.take().run();
      }
    } catch (InterruptedException stopping) {
      // Callers do their jobs themselves.
    }
  }

  private static void spinUntil(BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean() && System.nanoTime() - start < SPIN_NANOS) {
      Thread.onSpinWait();
    }
  }

  /** The same as the next, and tells how many of the jobs are done, but of no size. */
  public static <T, R> List<R> map(List<T> inputs, Progress progress, Function<T, R> job) {
    Thread caller = Thread.currentThread();
    AtomicInteger done = new AtomicInteger();
    return map(
        inputs,
        input -> {
          R result = job.apply(input);
          double fraction = (double) done.incrementAndGet() / inputs.size();
          if (Thread.currentThread().equals(caller)) {
            progress.report(fraction, 0);
          }
          return result;
        });
  }

  /** The caller works too, and waits only for jobs that are running, so calls may nest. */
  public static <T, R> List<R> map(List<T> inputs, Function<T, R> job) {
    List<CompletableFuture<R>> results = new ArrayList<>();
    inputs.forEach(input -> results.add(new CompletableFuture<>()));
    AtomicInteger next = new AtomicInteger();
    AtomicInteger unfinished = new AtomicInteger(inputs.size());
    Runnable drain =
        () -> {
          for (int i; (i = next.getAndIncrement()) < inputs.size(); ) {
            try {
              results.get(i).complete(job.apply(inputs.get(i)));
            } catch (RuntimeException | Error failure) {
              results.get(i).completeExceptionally(new CompletionException(failure));
            }
            unfinished.decrementAndGet();
          }
        };
    for (int i = 0; i < Math.min(HELPERS, inputs.size() - 1); i++) {
      WAITING.add(drain);
    }
    drain.run();
    spinUntil(() -> unfinished.get() == 0);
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
