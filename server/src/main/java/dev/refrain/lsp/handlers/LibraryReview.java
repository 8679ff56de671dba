package dev.refrain.lsp.handlers;

import com.google.gson.JsonObject;
import dev.refrain.learn.Goal;
import dev.refrain.lsp.transport.Connection;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.suggest.ReviewedLibrary;
import dev.refrain.rewrite.Change;
import dev.refrain.workspace.Analysis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Learn library with the user deciding on each function. Nothing is edited until the end, and then
 * all at once. A session has one review at a time.
 */
public final class LibraryReview {
  /**
   * Where a review stands.
   *
   * @param saves what the functions that are taken save together
   * @param review null once there is nothing more to offer
   */
  public record Step(List<String> taken, int saves, @Nullable RevisedOffer review) {}

  private record Decision(@Nullable ReviewChoices choices) {}

  private final Map<Analysis, ReviewedLibrary> jobs = new LinkedHashMap<>();

  /** Takes the URI of a file or a folder, as the command does. */
  public static Step start(Context context, JsonObject params) {
    LibraryReview review = new LibraryReview();
    List<Object> place = params.has("uri") ? List.of(params.get("uri")) : List.of();
    for (Analysis analysis : LearnLibraryCommand.programs(context, place)) {
      review.jobs.put(
          analysis,
          new ReviewedLibrary(analysis.scope(), analysis.options(), analysis.goal(Goal.DEFAULT)));
    }
    context.session().libraryReview().set(review);
    return review.step(context, null);
  }

  public static Step revise(Context context, JsonObject params) {
    return current(context).step(context, choices(params));
  }

  public static Step take(Context context, JsonObject params) {
    ReviewChoices choices = choices(params);
    return current(context).decide(context, (job, offer) -> take(job, offer, choices));
  }

  private static void take(ReviewedLibrary job, Extraction offer, @Nullable ReviewChoices choices) {
    job.take(choices == null ? offer : choices.appliedTo(offer));
    if (choices != null && !choices.without().isEmpty()) {
      // The sites that were unticked are not to come up again.
      job.skip(offer);
    }
  }

  public static Step skip(Context context, JsonObject params) {
    return current(context).decide(context, ReviewedLibrary::skip);
  }

  public static SuggestionRequests.Preview preview(Context context, JsonObject params) {
    Change change = LearnedLibrary.sum(current(context).libraries()).change();
    return SuggestionRequests.preview(context, LearnLibraryCommand.TITLE, change);
  }

  /** Answers as the command does, once the client has made the edit. */
  public static CompletableFuture<LearnLibraryCommand.Outcome> apply(
      Context context, JsonObject params) {
    LibraryReview review = current(context);
    return LearnLibraryCommand.apply(
        context, List.copyOf(review.jobs.keySet()), review.libraries());
  }

  private static LibraryReview current(Context context) {
    LibraryReview review = context.session().libraryReview().get();
    if (review == null || !review.jobs.keySet().stream().allMatch(context.snapshot()::has)) {
      throw Errors.stale();
    }
    return review;
  }

  private static @Nullable ReviewChoices choices(JsonObject params) {
    try {
      return Connection.GSON.fromJson(params, Decision.class).choices();
    } catch (RuntimeException malformed) {
      throw Errors.invalidParams(
          "choices have a name, parameters, an order and sites to do without");
    }
  }

  private synchronized Step decide(
      Context context, BiConsumer<ReviewedLibrary, Extraction> decision) {
    pending(context)
        .ifPresent(job -> decision.accept(job, job.offer(context.cancellation()).orElseThrow()));
    return step(context, null);
  }

  private synchronized Step step(Context context, @Nullable ReviewChoices choices) {
    RevisedOffer review =
        pending(context)
            .map(
                job ->
                    RevisedOffer.of(
                        context,
                        job.program(),
                        job.offer(context.cancellation()).orElseThrow(),
                        choices))
            .orElse(null);
    LearnedLibrary sum = LearnedLibrary.sum(libraries());
    return new Step(
        sum.functions().stream().map(LearnedLibrary.Function::name).toList(),
        sum.sizeBefore() - sum.sizeAfter(),
        review);
  }

  private Optional<ReviewedLibrary> pending(Context context) {
    return jobs.values().stream()
        .filter(job -> job.offer(context.cancellation()).isPresent())
        .findFirst();
  }

  private synchronized List<LearnedLibrary> libraries() {
    return jobs.values().stream().map(ReviewedLibrary::result).toList();
  }
}
