package dev.refrain.lsp.handlers;

import dev.refrain.refactor.extract.Extraction;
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
    Extraction extraction = action.extraction();
    NamePlace created =
        extraction == null ? null : NamePlace.after(context, found.analysis(), extraction);
    return Edits.apply(context, action.title(), found.change())
        .thenApply(applied -> new Outcome(applied, applied ? created : null));
  }
}
