package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Errors;
import dev.refrain.rewrite.Change;
import dev.refrain.text.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.jspecify.annotations.Nullable;

/** The command that applies the refactoring of a {@link Ticket}. */
public final class ApplyCommand {
  public static final String NAME = "refrain.apply";

  /**
   * What the command answers.
   *
   * @param created the function that an extraction has defined
   */
  public record Outcome(boolean applied, @Nullable NamePlace created) {}

  private ApplyCommand() {}

  public static CompletableFuture<Outcome> run(Context context, ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    Ticket.Redeemed found =
        Ticket.parse(arguments == null || arguments.isEmpty() ? null : arguments.get(0))
            .redeem(context);
    Action action = found.action();
    if (Edits.needsCreation(context, found.change())) {
      create(context, found.change());
      return CompletableFuture.completedFuture(new Outcome(true, null));
    }
    NamePlace created = NamePlace.after(context, found.analysis(), action);
    return Edits.apply(context, action.title(), found.change())
        .thenApply(applied -> new Outcome(applied, applied ? created : null));
  }

  /** Writes new settings for an editor that cannot create a file. No other edit asks it to. */
  private static void create(Context context, Change change) {
    Path file = change.edits().firstKey();
    String text = TextEdit.apply("", change.edits().getOrDefault(file, List.of()));
    try {
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException failure) {
      throw Errors.refused(file + " could not be created: " + failure);
    }
    var unused = context.session().rescan();
  }
}
