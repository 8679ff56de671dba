package dev.refrain.evaluation;

import java.util.ArrayList;
import java.util.List;

/** One mark of the pen: a line or a polygon through its points, or a circle around its only one. */
public record Stroke(List<Point> points, double radius) {
  public record Point(double x, double y) {
    double distanceTo(Point other) {
      return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    Point towards(Point other, double share) {
      return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
  }

  static final Stroke LINE = new Stroke(List.of(new Point(0, 0), new Point(1, 0)), 0);
  static final Stroke CIRCLE = new Stroke(List.of(new Point(0, 0)), 0.5);

  static Stroke rectangle(double width, double height) {
    double x = width / 2;
    double y = height / 2;
    return new Stroke(
        List.of(new Point(-x, -y), new Point(x, -y), new Point(x, y), new Point(-x, y)), 0);
  }

  /** A few points along the stroke. None if it has no length, as it is then not seen. */
  List<Point> somePoints() {
    List<Point> some = new ArrayList<>();
    for (int side = 0; side < points.size(); side++) {
      Point from = points.get(side);
      Point to = after(side);
      for (double share : new double[] {0.5, 0.05, 0.3, 0.7, 0.95}) {
        double angle = 2 * Math.PI * share;
        if (radius > 0) {
          some.add(
              new Point(
                  from.x + radius * StrictMath.cos(angle),
                  from.y + radius * StrictMath.sin(angle)));
        } else if (from.distanceTo(to) > 0) {
          some.add(from.towards(to, share));
        }
      }
    }
    return some;
  }

  double distanceTo(Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (int side = 0; side < points.size(); side++) {
      Point from = points.get(side);
      Point to = after(side);
      double length = from.distanceTo(to);
      double along = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
      double share = length == 0 ? 0 : Math.max(0, Math.min(1, along / (length * length)));
      least = Math.min(least, Math.abs(from.towards(to, share).distanceTo(point) - radius));
    }
    return least;
  }

  private Point after(int index) {
    return points.get((index + 1) % points.size());
  }

  Stroke under(Transform transform) {
    return new Stroke(
        points.stream().map(point -> transform.apply(point.x, point.y)).toList(),
        radius * transform.scale());
  }
}
