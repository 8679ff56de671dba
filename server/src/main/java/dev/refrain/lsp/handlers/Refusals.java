package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Errors;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Change;
import dev.refrain.workspace.Analysis;
import java.util.Collection;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/** Holds back an edit that is stale or has failed its check, and has the user told why. */
public final class Refusals {
  private Refusals() {}

  /** The edit of an action. Writing a large one takes a while, in which the user may type on. */
  public static Change currentChange(Context context, Analysis analysis, Action action) {
    Change change;
    try {
      change = action.change();
    } catch (Refusal refusal) {
      throw shown(context, Errors.refused(refusal.reason()));
    }
    requireUnedited(context, analysis);
    return change;
  }

  /** Refuses to go on if the request is cancelled, or the program is known to have changed. */
  static void requireUnedited(Context context, Analysis analysis) {
    context.cancellation().check();
    if (!context.session().workspace().snapshot().has(analysis)) {
      throw stale(context);
    }
  }

  /** Refuses to go on if a program has changed, in a buffer or on disk, since it was analysed. */
  static void requireCurrent(Context context, Collection<Analysis> analyses) {
    context.cancellation().check();
    if (!analyses.stream().allMatch(context.session().rescan()::has)) {
      throw stale(context);
    }
  }

  static ResponseErrorException stale(Context context) {
    return shown(context, Errors.stale());
  }

  /** VS Code says nothing when the edit of a code action is refused. */
  static ResponseErrorException shown(Context context, ResponseErrorException refusal) {
    if (context.client().isExtension()) {
      context.client().show(MessageType.Warning, refusal.getResponseError().getMessage());
    }
    return refusal;
  }
}
