package dev.refrain.drawing;

import java.util.List;

/** One mark of the pen: a line or a polygon through its points, or a circle around its only one. */
record Stroke(List<Point> points, double radius) {
  record Point(double x, double y) {}

  static final Stroke LINE = new Stroke(List.of(new Point(0, 0), new Point(1, 0)), 0);
  static final Stroke CIRCLE = new Stroke(List.of(new Point(0, 0)), 0.5);

  static Stroke rectangle(double width, double height) {
    double x = width / 2;
    double y = height / 2;
    return new Stroke(
        List.of(new Point(-x, -y), new Point(x, -y), new Point(x, y), new Point(-x, y)), 0);
  }

  Stroke under(Transform transform) {
    return new Stroke(
        points.stream().map(point -> transform.apply(point.x, point.y)).toList(),
        radius * transform.scale());
  }
}
