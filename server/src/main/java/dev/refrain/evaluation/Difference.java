package dev.refrain.evaluation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/** Tells two values apart, if they clearly differ. */
final class Difference {
  /** An equation may round a constant, as in {@code 1.5708} for a right angle. */
  private static final double TOLERANCE = 1e-4;

  private static final int FIGURE_STEPS = 500;

  private Difference() {}

  /** How the values of an equation's sides differ. Empty if they do not, or it cannot be told. */
  static Optional<String> between(Object left, Object right) {
    if (left instanceof Figure one && right instanceof Figure other) {
      return ofFigures(
          one.strokes(new Budget(FIGURE_STEPS)), other.strokes(new Budget(FIGURE_STEPS)));
    }
    if (left instanceof Transform one && right instanceof Transform other) {
      boolean same =
          isClose(one.cos(), other.cos())
              && isClose(one.sin(), other.sin())
              && isClose(one.x(), other.x())
              && isClose(one.y(), other.y());
      return same ? Optional.empty() : Optional.of("the two sides are different transforms");
    }
    if (left instanceof Double one && right instanceof Double other && !isClose(one, other)) {
      return sides(number(one), number(other));
    }
    if (left instanceof Boolean one && right instanceof Boolean other && !one.equals(other)) {
      return sides(one ? "#t" : "#f", other ? "#t" : "#f");
    }
    return Optional.empty();
  }

  private static Optional<String> sides(String left, String right) {
    return Optional.of("the left side is " + left + " and the right side is " + right);
  }

  private static String number(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /** What is not finite is close to everything. */
  private static boolean isClose(double one, double other) {
    double scale = Math.max(1, Math.max(Math.abs(one), Math.abs(other)));
    return !(Math.abs(one - other) > TOLERANCE * scale);
  }

  /** Figures are compared by their ink, whatever the order, number and length of the strokes. */
  private static Optional<String> ofFigures(List<Stroke> left, List<Stroke> right) {
    return uncovered(left, right)
        .map(point -> "only the left side draws at " + point)
        .or(() -> uncovered(right, left).map(point -> "only the right side draws at " + point));
  }

  private static Optional<String> uncovered(List<Stroke> strokes, List<Stroke> cover) {
    // What covers a point mostly is, or comes right after, what covered the one before.
    int likeliest = 0;
    for (Stroke stroke : strokes) {
      for (Stroke.Point point : stroke.somePoints()) {
        double slack = TOLERANCE * Math.max(1, Math.hypot(point.x(), point.y()));
        int tried = 0;
        while (tried < cover.size() && cover.get(likeliest).distanceTo(point) > slack) {
          likeliest = (likeliest + 1) % cover.size();
          tried++;
        }
        if (Double.isFinite(slack) && tried == cover.size()) {
          return Optional.of("(" + coordinate(point.x()) + ", " + coordinate(point.y()) + ")");
        }
      }
    }
    return Optional.empty();
  }

  private static String coordinate(double value) {
    return number(Math.rint(value * 1000) / 1000);
  }
}
