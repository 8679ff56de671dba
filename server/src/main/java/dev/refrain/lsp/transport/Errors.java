package dev.refrain.lsp.transport;

import dev.refrain.program.Refusal;
import dev.refrain.text.InputException;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The errors that the server answers with. Each is one sentence, and none has a stack trace. */
public final class Errors {
  private Errors() {}

  public static ResponseErrorException notInitialized() {
    return of(ResponseErrorCode.ServerNotInitialized, "the first request must be 'initialize'");
  }

  public static ResponseErrorException invalidRequest(String message) {
    return of(ResponseErrorCode.InvalidRequest, message);
  }

  public static ResponseErrorException invalidParams(String message) {
    return of(ResponseErrorCode.InvalidParams, message);
  }

  static ResponseErrorException unknownMethod(String method) {
    return of(ResponseErrorCode.MethodNotFound, "'" + method + "' is not supported");
  }

  public static ResponseErrorException stale() {
    return of(
        ResponseErrorCode.ContentModified,
        "The code has changed since this refactoring was worked out. Ask for it again.");
  }

  /** A sound request that cannot be carried out. */
  public static ResponseErrorException refused(String reason) {
    return of(ResponseErrorCode.RequestFailed, reason);
  }

  /** What to tell the client of a failure. A fault of the server's own is logged in full. */
  public static ResponseError explain(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof CompletionException && cause != null) {
      return explain(cause);
    }
    if (failure instanceof ResponseErrorException known) {
      return known.getResponseError();
    }
    if (failure instanceof InputException || failure instanceof Refusal) {
      return refused(String.valueOf(failure.getMessage())).getResponseError();
    }
    if (failure instanceof OutOfMemoryError) {
      return refused("Refrain ran out of memory. Exclude some files, or raise Java's -Xmx.")
          .getResponseError();
    }
    System.getLogger(Errors.class.getName()).log(System.Logger.Level.ERROR, "fault", failure);
    return new ResponseError(ResponseErrorCode.InternalError, "internal error: " + failure, null);
  }

  private static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
