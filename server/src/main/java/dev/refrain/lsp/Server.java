package dev.refrain.lsp;

import dev.refrain.lsp.handlers.Publisher;
import dev.refrain.lsp.handlers.Session;
import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Connection;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.lsp.transport.Router;
import dev.refrain.text.Limits;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.jspecify.annotations.Nullable;

/**
 * The language server.
 *
 * <p>One thread reads the {@link Connection}. It applies each edit to the workspace, and gives each
 * request the snapshot of that moment; the {@link Router} then answers it on a worker. Hints are
 * found on a thread of their own, by the {@link Publisher}, which an edit sends back to the start.
 * {@link Routes} lists the handlers.
 */
public final class Server {
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private final Router router = new Router();
  private final Connection connection;
  private volatile @Nullable Session session;
  private volatile boolean shutDown;

  private Server(InputStream in, OutputStream out) {
    connection = new Connection(in, out, router);
    router.guard(this::admit);
    router.atOnce("initialize", InitializeParams.class, this::initialize);
    router.atOnce("shutdown", Void.class, none -> shutDown());
    router.notification("initialized", InitializedParams.class, params -> initialized());
    router.notification("exit", Void.class, none -> end());
  }

  /**
   * Serves one client until it says {@code exit}, its input ends or its process is gone.
   *
   * @return the exit status: 0 after a {@code shutdown} request, else 1
   */
  public static int run(InputStream in, OutputStream out) {
    return new Server(in, out).serve();
  }

  private int serve() {
    Runnable read =
        () -> {
          try {
            connection.listen();
          } finally {
            end();
          }
        };
    Limits.deepThread(read, "refrain-reader").start();
    int status = exit.join();
    Session ended = session;
    if (ended != null) {
      ended.stop();
    }
    router.close();
    connection.close();
    return status;
  }

  /** Refuses a message that the protocol does not allow at this point. */
  private void admit(String method) {
    if (method.equals("exit")) {
      return;
    }
    if (shutDown) {
      throw Errors.invalidRequest("the server has been shut down");
    }
    if (method.equals("initialize") && session != null) {
      throw Errors.invalidRequest("the server is initialized already");
    }
    if (!method.equals("initialize") && session == null) {
      throw Errors.notInitialized();
    }
  }

  private InitializeResult initialize(InitializeParams params) {
    Session started =
        new Session(new Client(params, connection.remote()), router.traffic(), params);
    Routes.register(router, started);
    session = started;
    Integer parent = params.getProcessId();
    if (parent != null) {
      // A process that cannot be seen now may be in another container, so it is not watched.
      ProcessHandle.of(parent)
          .filter(process -> !process.equals(ProcessHandle.current()))
          .ifPresent(this::endWith);
    }
    return Capabilities.offeredTo(started.client());
  }

  private void endWith(ProcessHandle process) {
    var unused = process.onExit().thenRun(this::end);
  }

  private void initialized() {
    Session started = session;
    if (started != null) {
      started.startSoon();
    }
  }

  private @Nullable Object shutDown() {
    shutDown = true;
    Session started = session;
    if (started != null) {
      started.stop();
    }
    return null;
  }

  private void end() {
    exit.complete(shutDown ? 0 : 1);
  }
}
