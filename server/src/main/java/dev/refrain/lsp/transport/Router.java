package dev.refrain.lsp.transport;

import dev.refrain.term.Cancellation;
import dev.refrain.text.Limits;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.jspecify.annotations.Nullable;

/** Hands each message to its handler. No failure of a handler reaches the thread that reads. */
public final class Router implements Endpoint {
  private static final int WORKERS = 4;
  private static final int GRACE_SECONDS = 2;

  /**
   * The part of a request that runs on a worker. It may answer with a future, to free the worker.
   */
  @FunctionalInterface
  public interface Job {
    @Nullable Object run(Cancellation cancellation);
  }

  private record Route(
      JsonRpcMethod method, Function<@Nullable Object, CompletableFuture<?>> handler) {}

  private final Map<String, Route> routes = new ConcurrentHashMap<>();
  private final ExecutorService workers =
      Executors.newFixedThreadPool(WORKERS, work -> Limits.deepThread(work, "refrain-worker"));
  private final Traffic traffic = new Traffic();
  private Consumer<String> guard = method -> {};

  public Traffic traffic() {
    return traffic;
  }

  /** Sets a check that every message's method must pass. It refuses by throwing. */
  public void guard(Consumer<String> check) {
    guard = check;
  }

  /** A request that is prepared in the order of arrival, and answered on a worker. */
  public <P> void request(String method, Class<P> type, Function<P, Job> prepare) {
    add(
        JsonRpcMethod.request(method, Object.class, declared(type)),
        type,
        params -> start(prepare.apply(params)));
  }

  /** A request that is answered before the next message is read. */
  public <P> void atOnce(String method, Class<P> type, Function<P, @Nullable Object> handler) {
    add(
        JsonRpcMethod.request(method, Object.class, declared(type)),
        type,
        params -> CompletableFuture.completedFuture(handler.apply(params)));
  }

  public <P> void notification(String method, Class<P> type, Consumer<P> handler) {
    add(
        JsonRpcMethod.notification(method, declared(type)),
        type,
        params -> CompletableFuture.runAsync(() -> handler.accept(params), Runnable::run));
  }

  @Nullable JsonRpcMethod method(String name) {
    Route route = routes.get(name);
    return route == null ? null : route.method;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    return dispatch(method, params, false);
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    var unused =
        dispatch(method, params, true).whenComplete((none, failure) -> logIfFault(failure));
  }

  /** Gives the requests in progress a moment to be answered. */
  public void close() {
    drain(workers);
  }

  static void drain(ExecutorService executor) {
    executor.shutdown();
    try {
      executor.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Clients spell "no parameters" as nothing, null, [] or {}, so anything is read and dropped. */
  private static Class<?>[] declared(Class<?> type) {
    return type == Void.class ? new Class<?>[0] : new Class<?>[] {type};
  }

  private <P> void add(
      JsonRpcMethod method, Class<P> type, Function<P, CompletableFuture<?>> handler) {
    Function<@Nullable Object, CompletableFuture<?>> checked =
        params -> {
          if (type != Void.class && !type.isInstance(params)) {
            throw Errors.invalidParams("'" + method.getMethodName() + "' lacks its parameters");
          }
          return handler.apply(type.cast(type == Void.class ? null : params));
        };
    routes.put(method.getMethodName(), new Route(method, checked));
  }

  private CompletableFuture<?> dispatch(
      String method, @Nullable Object params, boolean notification) {
    try {
      guard.accept(method);
      Route route = routes.get(method);
      if (route == null || route.method.isNotification() != notification) {
        throw Errors.unknownMethod(method);
      }
      return route.handler.apply(params);
    } catch (RuntimeException | Error failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }

  /** LSP4J cancels the very future that it is given, so the job watches that one. */
  private CompletableFuture<@Nullable Object> start(Job job) {
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    Cancellation cancellation =
        () -> {
          if (answer.isDone()) {
            throw new CancellationException();
          }
        };
    workers.execute(
        () -> {
          try {
            cancellation.check();
            traffic.during(() -> settle(answer, job.run(cancellation), null));
          } catch (RuntimeException | Error failure) {
            settle(answer, null, failure);
          }
        });
    return answer;
  }

  private static void settle(
      CompletableFuture<@Nullable Object> answer,
      @Nullable Object result,
      @Nullable Throwable failure) {
    if (failure != null) {
      answer.completeExceptionally(failure);
    } else if (result instanceof CompletableFuture<?> later) {
      var unused = later.whenComplete((value, error) -> settle(answer, value, error));
    } else {
      answer.complete(result);
    }
  }

  private static void logIfFault(@Nullable Throwable failure) {
    if (failure != null) {
      var unused = Errors.explain(failure);
    }
  }
}
