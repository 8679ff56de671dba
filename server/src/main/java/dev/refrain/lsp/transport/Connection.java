package dev.refrain.lsp.transport;

import com.google.gson.Gson;
import dev.refrain.text.Limits;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** JSON-RPC over a pair of streams. A malformed message gets an error and reading goes on. */
public final class Connection {
  /** Converts values as the connection does. */
  public static final Gson GSON = new MessageJsonHandler(Map.of()).getGson();

  private static final Pattern CONTENT_LENGTH =
      Pattern.compile("(?i)Content-Length: *(\\d{1,9})\\s*$");

  /**
   * Writing has its own thread, so a client that is busy writing cannot stop the server reading.
   */
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(work -> Limits.deepThread(work, "refrain-writer"));

  private final OutputStream output;
  private final InputStream input;
  private final MessageJsonHandler json;
  private final RemoteEndpoint endpoint;

  public Connection(InputStream in, OutputStream out, Router router) {
    Map<String, JsonRpcMethod> ofClient =
        ServiceEndpoints.getSupportedMethods(LanguageClient.class);
    json =
        new MessageJsonHandler(
            ofClient,
            gson ->
                gson.registerTypeAdapterFactory(new LenientEnums())
                    .registerTypeAdapterFactory(new DiagnosticWriter())) {
          @Override
          public @Nullable JsonRpcMethod getJsonRpcMethod(String name) {
            JsonRpcMethod routed = router.method(name);
            return routed != null ? routed : super.getJsonRpcMethod(name);
          }
        };
    endpoint = new RemoteEndpoint(this::send, router, Errors::explain);
    json.setMethodProvider(endpoint);
    output = out;
    input = new BufferedInputStream(in);
  }

  public RemoteEndpoint remote() {
    return endpoint;
  }

  /**
   * Hands each message to the router, until the input ends. LSP4J's own loop does not do: it loses
   * its place in the stream if it gives up on a message half way.
   */
  public void listen() {
    MessageConsumer checked = new ReflectiveMessageValidator(endpoint);
    try {
      while (true) {
        int length = readHeaders();
        byte[] body = input.readNBytes(length);
        if (body.length < length) {
          return;
        }
        receive(new String(body, StandardCharsets.UTF_8), checked);
      }
    } catch (IOException endOfInput) {
      // The client is gone.
    }
  }

  /** Writes what is left to write. */
  public void close() {
    Router.drain(writer);
  }

  /** Reads through a block of headers that has a length, and gives that. */
  private int readHeaders() throws IOException {
    int length = -1;
    for (String line = readLine(); length < 0 || !line.isBlank(); line = readLine()) {
      Matcher header = CONTENT_LENGTH.matcher(line);
      length = header.find() ? Integer.parseInt(header.group(1)) : length;
    }
    return length;
  }

  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = input.read(); c != '\n'; c = input.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      line.append((char) c);
    }
    return line.toString();
  }

  private void receive(String body, MessageConsumer consumer) {
    try {
      Message message = json.parseMessage(body);
      if (message == null) {
        answer(new ResponseMessage(), ResponseErrorCode.InvalidRequest, "it is empty");
      } else {
        consumer.consume(message);
      }
    } catch (MessageIssueException invalid) {
      reject(invalid.getRpcMessage(), invalid.getIssues());
    } catch (RuntimeException | StackOverflowError unreadable) {
      answer(new ResponseMessage(), ResponseErrorCode.ParseError, unreadable.getMessage());
    }
  }

  /** The sender does the serialising, so that an answer never waits behind a heap of hints. */
  private void send(Message message) {
    ByteArrayOutputStream framed = new ByteArrayOutputStream();
    new StreamMessageConsumer(framed, json).consume(message);
    try {
      writer.execute(() -> write(framed));
    } catch (RejectedExecutionException closed) {
      // Nobody is listening any more.
    }
  }

  private void write(ByteArrayOutputStream framed) {
    try {
      framed.writeTo(output);
      output.flush();
    } catch (IOException clientIsGone) {
      // The input ends too, and that ends the server.
    }
  }

  private void reject(@Nullable Message message, List<MessageIssue> issues) {
    String reason = issues.get(0).getText();
    ResponseMessage response = new ResponseMessage();
    if (message instanceof RequestMessage request) {
      response.setRawId(request.getRawId());
      boolean named = request.getMethod() != null;
      answer(
          response,
          named ? ResponseErrorCode.InvalidParams : ResponseErrorCode.InvalidRequest,
          reason);
    } else if (message == null) {
      answer(response, ResponseErrorCode.ParseError, reason);
    } else {
      endpoint.handle(message, issues);
    }
  }

  private void answer(ResponseMessage response, ResponseErrorCode code, @Nullable String reason) {
    String firstLine = String.valueOf(reason).lines().findFirst().orElse("");
    response.setError(new ResponseError(code, "malformed message: " + firstLine, null));
    send(response);
  }
}
