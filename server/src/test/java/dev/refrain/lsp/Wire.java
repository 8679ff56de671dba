package dev.refrain.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import dev.refrain.text.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A server and the messages to and from it, framed by hand so that tests can get them wrong. */
public final class Wire implements AutoCloseable {
  static final int PATIENCE_SECONDS = 120;

  /** A request on its way. The response is the whole message, with its result or its error. */
  public record Call(int id, CompletableFuture<Json> response) {
    public Json await() {
      return response.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    public Json result() {
      if (await().has("error")) {
        throw new AssertionError("the server answered " + await());
      }
      return await().get("result");
    }
  }

  private final OutputStream out;
  private final CompletableFuture<Integer> exit;
  private final AtomicInteger ids = new AtomicInteger();
  private final Map<Integer, CompletableFuture<Json>> pending = new ConcurrentHashMap<>();
  private volatile Consumer<Json> listener = message -> {};

  private Wire(InputStream in, OutputStream out, CompletableFuture<Integer> exit) {
    this.out = out;
    this.exit = exit;
    Limits.deepThread(() -> read(new BufferedInputStream(in)), "test-client").start();
  }

  public static Wire inProcess() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    Runnable serve =
        () -> {
          try (OutputStream replies = Channels.newOutputStream(down.sink())) {
            exit.complete(Server.run(Channels.newInputStream(up.source()), replies));
          } catch (IOException e) {
            exit.completeExceptionally(e);
          }
        };
    Limits.deepThread(serve, "test-server").start();
    return new Wire(
        Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), exit);
  }

  public static Wire to(Process server) {
    return new Wire(
        server.getInputStream(),
        server.getOutputStream(),
        server.onExit().thenApply(Process::exitValue));
  }

  public static Process launch(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  /** Hears every message that is not the response to a call. */
  void listen(Consumer<Json> messages) {
    listener = messages;
  }

  public Call call(String method, @Nullable Json params) {
    Call call = new Call(ids.incrementAndGet(), new CompletableFuture<>());
    pending.put(call.id, call.response);
    send(Json.of("id", call.id, "method", method, "params", params));
    return call;
  }

  public void tell(String method, @Nullable Json params) {
    send(Json.of("method", method, "params", params));
  }

  void send(Json message) {
    message.element().getAsJsonObject().addProperty("jsonrpc", "2.0");
    sendBody(message.toString());
  }

  void sendBody(String body) {
    sendBytes("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  synchronized void sendBytes(String raw) {
    try {
      out.write(raw.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int exitStatus() {
    return exit.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  /** Ends the server's input, and waits for it to exit. */
  @Override
  public void close() throws IOException {
    out.close();
    exitStatus();
  }

  private void read(InputStream in) {
    try (in) {
      for (String header = line(in); !header.isEmpty(); header = line(in)) {
        int length = Integer.parseInt(header.substring("Content-Length:".length()).trim());
        line(in);
        Json message = new Json(JsonParser.parseString(new String(in.readNBytes(length), UTF_8)));
        CompletableFuture<Json> call =
            message.has("id") && !message.has("method")
                ? pending.remove(message.number("id"))
                : null;
        if (call != null) {
          call.complete(message);
        } else {
          listener.accept(message);
        }
      }
      throw new IOException("the server has closed its output");
    } catch (IOException | RuntimeException | AssertionError e) {
      pending.values().forEach(call -> call.completeExceptionally(e));
    }
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c; (c = in.read()) >= 0 && c != '\n'; ) {
      line.append((char) c);
    }
    return line.toString();
  }
}
