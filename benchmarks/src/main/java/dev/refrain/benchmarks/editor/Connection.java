package dev.refrain.benchmarks.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * JSON-RPC to a server's process. Each message is stamped as its last byte arrives, and parsed only
 * when it is looked at, so that the client's own work does not enter the times.
 */
final class Connection implements AutoCloseable {
  /** A message and its {@link System#nanoTime}. */
  record Received(JsonObject json, long nanos) {
    String method() {
      return json.has("method") ? json.get("method").getAsString() : "";
    }

    double millisSince(long start) {
      return (nanos - start) / 1e6;
    }

    JsonElement result() throws IOException {
      if (json.has("error")) {
        throw new IOException("the server answered " + json.get("error"));
      }
      return json.get("result");
    }
  }

  private record Arrival(String text, long nanos) {}

  private static final Arrival END = new Arrival("", 0);
  private static final int PATIENCE_SECONDS = 300;

  private final Process server;
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private int requests;

  Connection(List<String> command) throws IOException {
    server = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Thread reader = new Thread(this::receive, "server-output");
    reader.setDaemon(true);
    reader.start();
  }

  Process server() {
    return server;
  }

  /** Sends a request, and gives the test for its response. */
  Predicate<Received> request(String method, Object params) throws IOException {
    int id = ++requests;
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
    return message -> message.method().isEmpty() && message.json.get("id").getAsInt() == id;
  }

  void notify(String method, Object params) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  /** Reads on until each test has been passed, and gives the first message to pass each. */
  List<Received> await(List<Predicate<Received>> tests) throws IOException, InterruptedException {
    Received[] found = new Received[tests.size()];
    for (int missing = found.length; missing > 0; ) {
      Received message = next();
      for (int i = 0; i < found.length; i++) {
        if (found[i] == null && tests.get(i).test(message)) {
          found[i] = message;
          missing--;
        }
      }
    }
    return List.of(found);
  }

  Received await(Predicate<Received> test) throws IOException, InterruptedException {
    return await(List.of(test)).get(0);
  }

  private Received next() throws IOException, InterruptedException {
    Arrival arrival = arrivals.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (arrival == null || arrival.equals(END)) {
      throw new IOException(arrival == null ? "the server does not answer" : "the server ended");
    }
    Received message =
        new Received(JsonParser.parseString(arrival.text).getAsJsonObject(), arrival.nanos);
    if (message.json.has("id") && !message.method().isEmpty()) {
      write("{\"jsonrpc\":\"2.0\",\"result\":null,\"id\":" + message.json.get("id") + "}");
    }
    return message;
  }

  private void send(Map<String, Object> message) throws IOException {
    write(new Gson().toJson(message));
  }

  private void write(String json) throws IOException {
    String header = "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n";
    server.getOutputStream().write((header + json).getBytes(UTF_8));
    server.getOutputStream().flush();
  }

  private void receive() {
    try (InputStream in = new BufferedInputStream(server.getInputStream())) {
      while (true) {
        byte[] body = in.readNBytes(length(in));
        arrivals.add(new Arrival(new String(body, UTF_8), System.nanoTime()));
      }
    } catch (IOException ended) {
      arrivals.add(END);
    }
  }

  private static int length(InputStream in) throws IOException {
    StringBuilder headers = new StringBuilder();
    while (headers.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      headers.append((char) next);
    }
    return Integer.parseInt(headers.toString().replaceAll("(?s).*Content-Length: (\\d+).*", "$1"));
  }

  @Override
  public void close() throws IOException {
    server.getOutputStream().close();
    server.destroy();
    server.onExit().join();
  }
}
