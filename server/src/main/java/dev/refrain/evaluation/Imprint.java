package dev.refrain.evaluation;

import dev.refrain.term.Term;
import java.util.List;

/**
 * A hash that two values share if either may stand for the other. Numbers must be equal to the last
 * bit, but for the sign of zero. Figures must have the same strokes, in any order.
 */
public final class Imprint {
  /** Of code that fails. */
  public static final long FAILURE = 1;

  /** Of a figure that is too large to compare. */
  static final long TOO_LARGE = 2;

  private static final long NOT_FINITE = 3;
  private static final int FIGURE_STEPS = 400;

  /** No code can read a position back, so rounding in one cannot add up to anything visible. */
  private static final double STEPS_PER_UNIT = 1e9;

  /** Keeps round numbers away from the places where rounding tips over. */
  private static final double ASKEW = 0.3719;

  private Imprint() {}

  /** A function is known by its values at some points. */
  static long of(Object value, List<Double> points, Budget budget) {
    if (value instanceof Boolean truth) {
      return truth ? 4 : 5;
    }
    if (value instanceof Double number) {
      return Term.mix(6, Double.doubleToLongBits(number + 0.0));
    }
    if (value instanceof Transform it) {
      return ofPlaces(7, it.cos(), it.sin(), it.x(), it.y());
    }
    if (value instanceof Figure figure) {
      return ofFigure(figure);
    }
    return value instanceof Procedure function ? ofFunction(function, points, budget) : FAILURE;
  }

  private static long ofFunction(Procedure function, List<Double> points, Budget budget) {
    long hash = 8;
    boolean defined = false;
    for (Double point : points) {
      long there;
      try {
        budget.renew();
        there = of(function.call(List.of(point), 0), List.of(), budget);
      } catch (CannotRun undefinedHere) {
        there = FAILURE;
      }
      defined |= there != FAILURE;
      hash = Term.mix(hash, there);
    }
    return defined ? hash : FAILURE;
  }

  private static long ofFigure(Figure figure) {
    List<Stroke> strokes;
    try {
      strokes = figure.strokes(new Budget(FIGURE_STEPS));
    } catch (CannotRun tooLarge) {
      return TOO_LARGE;
    }
    long sum = 9;
    for (Stroke stroke : strokes) {
      long last = ofPoint(stroke, stroke.points().size() - 1);
      for (int i = 0; i < stroke.points().size(); i++) {
        long next = ofPoint(stroke, i);
        if (next == NOT_FINITE) {
          return NOT_FINITE;
        }
        sum += Term.mix(Math.min(last, next), Math.max(last, next));
        last = next;
      }
    }
    return sum;
  }

  private static long ofPoint(Stroke stroke, int index) {
    Stroke.Point point = stroke.points().get(index);
    return ofPlaces(10, point.x(), point.y(), stroke.radius());
  }

  private static long ofPlaces(long seed, double... places) {
    long hash = seed;
    for (double place : places) {
      if (!Double.isFinite(place)) {
        return NOT_FINITE;
      }
      int scale = Math.max(0, Math.getExponent(place * ASKEW));
      double steps = Math.floor(Math.scalb(place, -scale) * STEPS_PER_UNIT + ASKEW);
      hash = Term.mix(Term.mix(hash, scale), (long) steps);
    }
    return hash;
  }
}
