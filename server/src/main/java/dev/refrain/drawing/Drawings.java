package dev.refrain.drawing;

import dev.refrain.evaluation.Budget;
import dev.refrain.evaluation.CannotRun;
import dev.refrain.evaluation.Evaluator;
import dev.refrain.evaluation.Figure;
import dev.refrain.evaluation.Stroke;
import dev.refrain.program.Dialects;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Pictures, as SVG, of code in the drawing language of the babble paper (section 2). Evaluation
 * recurses, so call this on a deep thread.
 */
public final class Drawings {
  private static final int PICTURE_PIXELS = 512;
  private static final int PICTURE_STEPS = 1_000_000;
  private static final int THUMBNAIL_PIXELS = 96;
  private static final int THUMBNAIL_STEPS = 20_000;

  /** A hover holds several thumbnails, and editors cut a long one off. */
  private static final int THUMBNAIL_CHARACTERS = 12_000;

  private static final int PROGRAMS_SAMPLED = 1_000;
  private static final int TRIES_PER_EXAMPLE = 50;

  private Drawings() {}

  /**
   * What a top-level form draws.
   *
   * @throws CannotRun if it draws nothing that can be shown
   */
  public static String picture(Program program, Entry entry) {
    Budget budget = new Budget(PICTURE_STEPS);
    Object value = evaluate(program, entry, entry.expr().span(), budget, (name, result) -> {});
    if (!(value instanceof Figure figure)) {
      throw new CannotRun("its value is not a figure");
    }
    return Svg.of(figure.strokes(budget), PICTURE_PIXELS);
  }

  /** A small picture of the expression at a place, unless it is no drawing or needs an argument. */
  public static Optional<String> thumbnail(Program program, Location location) {
    Entry entry = program.entryAt(location.path(), location.span().start());
    if (entry == null) {
      return Optional.empty();
    }
    Span span = location.span().shift(-entry.placed().offset());
    try {
      return thumbnail(
          evaluate(program, entry, span, new Budget(THUMBNAIL_STEPS), (name, result) -> {}));
    } catch (CannotRun e) {
      return Optional.empty();
    }
  }

  /**
   * For each definition, up to so many different thumbnails of what it draws as the programs run.
   */
  public static Map<String, List<String>> examples(Program program, int limit) {
    Map<String, List<String>> examples = new HashMap<>();
    Map<String, Integer> tries = new HashMap<>();
    BiConsumer<String, Object> collect =
        (name, value) -> {
          List<String> found = examples.computeIfAbsent(name, unused -> new ArrayList<>());
          if (found.size() < limit
              && tries.merge(name, 1, Integer::sum) <= limit * TRIES_PER_EXAMPLE) {
            thumbnail(value).filter(svg -> !found.contains(svg)).ifPresent(found::add);
          }
        };
    for (Entry entry : program.entries().stream().limit(PROGRAMS_SAMPLED).toList()) {
      try {
        Object unused =
            evaluate(program, entry, entry.expr().span(), new Budget(THUMBNAIL_STEPS), collect);
      } catch (CannotRun e) {
        // What it drew before it failed still counts.
      }
    }
    return examples;
  }

  private static Object evaluate(
      Program program, Entry entry, Span span, Budget budget, BiConsumer<String, Object> onResult) {
    if (!program.dialect().equals(Dialects.RFN) || !entry.isSound()) {
      throw new CannotRun("it is not well-formed .rfn code");
    }
    return new Evaluator(program, budget, onResult).evaluateAt(entry.expr(), span);
  }

  private static Optional<String> thumbnail(Object value) {
    try {
      List<Stroke> strokes =
          value instanceof Figure figure ? figure.strokes(new Budget(THUMBNAIL_STEPS)) : List.of();
      return strokes.isEmpty()
          ? Optional.empty()
          : Optional.of(Svg.of(strokes, THUMBNAIL_PIXELS))
              .filter(svg -> svg.length() <= THUMBNAIL_CHARACTERS);
    } catch (CannotRun e) {
      return Optional.empty();
    }
  }
}
