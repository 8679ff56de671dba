package dev.refrain.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What a server has sent unasked: the latest diagnostics of each file, and every other message. */
public final class Inbox {
  private final List<Json> messages = new ArrayList<>();
  private final Map<String, Json> diagnostics = new HashMap<>();
  private final Map<String, Integer> publications = new HashMap<>();

  synchronized void add(Json message) {
    if (is(message, "textDocument/publishDiagnostics")) {
      diagnostics.put(message.text("params.uri"), message.get("params"));
      publications.merge(message.text("params.uri"), 1, Integer::sum);
    } else {
      messages.add(message);
    }
    notifyAll();
  }

  /** The parameters of the messages with a method. */
  public synchronized List<Json> all(String method) {
    return messages.stream()
        .filter(message -> is(message, method))
        .map(message -> message.get("params"))
        .toList();
  }

  synchronized int publications(String uri) {
    return publications.getOrDefault(uri, 0);
  }

  /** Waits for a message, and takes it out. */
  public synchronized Json take(Predicate<Json> wanted) {
    Json found = await(() -> messages.stream().filter(wanted).findFirst());
    messages.remove(found);
    return found;
  }

  public Json take(String method) {
    return take(message -> is(message, method)).get("params");
  }

  public synchronized void clearMessages() {
    messages.clear();
  }

  /** Waits until what was last published for a file passes a test. */
  public synchronized Json published(String uri, Predicate<Json> wanted) {
    return await(() -> Optional.ofNullable(diagnostics.get(uri)).filter(wanted));
  }

  private synchronized Json await(Supplier<Optional<Json>> poll) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Wire.PATIENCE_SECONDS);
    try {
      while (poll.get().isEmpty() && System.nanoTime() < deadline) {
        wait(1_000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return poll.get()
        .orElseThrow(
            () -> new AssertionError("it never came; there are " + messages + diagnostics));
  }

  private static boolean is(Json message, String method) {
    return message.has("method") && message.text("method").equals(method);
  }
}
