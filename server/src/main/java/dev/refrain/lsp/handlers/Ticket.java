package dev.refrain.lsp.handlers;

import com.google.gson.JsonObject;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.lsp.transport.Connection;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.rewrite.Change;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.workspace.Analysis;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a client keeps of an action in order to ask for its edit later. The server keeps nothing: it
 * finds the action again, and only in the very revision of the program that it was offered for.
 */
record Ticket(
    String uri,
    String revision,
    Offer offer,
    int start,
    int end,
    int index,
    @Nullable ReviewChoices choices) {

  /** An action, the program that it is for, and its edit. */
  record Redeemed(Action action, Analysis analysis, Change change) {}

  Ticket {
    Objects.requireNonNull(uri);
    Objects.requireNonNull(revision);
    Objects.requireNonNull(offer);
    if (start < 0 || end < start || index < 0) {
      throw new IllegalArgumentException("not a place in a list or a file");
    }
  }

  static Ticket of(Context context, Cursor cursor, Offer offer, int index) {
    Span span = cursor.location().span();
    return new Ticket(
        context.uri(cursor.path()),
        cursor.analysis().revision(),
        offer,
        span.start(),
        span.end(),
        index,
        null);
  }

  /** The ticket for the same extraction as a user has revised it; with null, as it was offered. */
  Ticket with(@Nullable ReviewChoices other) {
    return new Ticket(uri, revision, offer, start, end, index, other);
  }

  static Ticket parse(@Nullable Object data) {
    try {
      return Connection.GSON.fromJson((JsonObject) Objects.requireNonNull(data), Ticket.class);
    } catch (RuntimeException malformed) {
      throw Errors.invalidParams("this is not a refactoring that the server has offered");
    }
  }

  /** The ticket as the arguments of a command. */
  String asArguments() {
    return Connection.GSON.toJson(List.of(this));
  }

  /** The place that it was offered at. */
  Cursor cursor(Context context) {
    Path path = context.session().uris().path(uri);
    Analysis analysis = path == null ? null : context.snapshot().analysis(path);
    if (path == null || analysis == null || !analysis.revision().equals(revision)) {
      throw Refusals.stale(context);
    }
    return new Cursor(context.snapshot(), analysis, new Location(path, new Span(start, end)));
  }

  Redeemed redeem(Context context) {
    Cursor cursor = cursor(context);
    Analysis analysis = cursor.analysis();
    List<Action> actions = offer.at(context, cursor);
    if (index >= actions.size()) {
      throw Refusals.stale(context);
    }
    Action action = choices == null ? actions.get(index) : actions.get(index).revised(choices);
    return new Redeemed(action, analysis, Refusals.currentChange(context, analysis, action));
  }
}
