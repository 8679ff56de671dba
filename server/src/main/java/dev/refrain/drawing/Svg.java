package dev.refrain.drawing;

import dev.refrain.evaluation.CannotRun;
import dev.refrain.evaluation.Stroke;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes strokes as one path, scaled to fit a square and with the y axis pointing up. */
final class Svg {
  /** Legible on light and dark backgrounds alike. */
  private static final String COLOUR = "#3b8bd4";

  private static final double MARGIN = 0.04;

  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final int pixels;
  private final double scale;

  private Svg(List<Stroke> strokes, int pixels) {
    this.pixels = pixels;
    for (Stroke stroke : strokes) {
      for (Stroke.Point point : stroke.points()) {
        xs.accept(point.x() - stroke.radius());
        xs.accept(point.x() + stroke.radius());
        ys.accept(point.y() - stroke.radius());
        ys.accept(point.y() + stroke.radius());
      }
    }
    double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    if (!strokes.isEmpty() && !Double.isFinite(extent)) {
      throw new CannotRun("a coordinate is infinite or undefined");
    }
    scale = extent > 0 ? pixels * (1 - 2 * MARGIN) / extent : 1;
  }

  static String of(List<Stroke> strokes, int pixels) {
    Svg svg = new Svg(strokes, pixels);
    Set<String> paths = new LinkedHashSet<>();
    strokes.forEach(stroke -> paths.add(svg.path(stroke)));
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%1$s" viewBox="0 0 %1$s %1$s">\
        <path fill="none" stroke="%2$s" stroke-width="%3$s" stroke-linecap="round" \
        stroke-linejoin="round" d="%4$s"/></svg>
        """
        .formatted(pixels, COLOUR, number(1 + pixels / 400.0), String.join("", paths));
  }

  private String path(Stroke stroke) {
    List<Stroke.Point> points = stroke.points();
    if (points.size() == 1) {
      Stroke.Point centre = points.get(0);
      String left = point(centre.x() - stroke.radius(), centre.y());
      String right = point(centre.x() + stroke.radius(), centre.y());
      // A radius too small for its ends is scaled up to fit, so each arc is an exact half.
      String half = "A.1 .1 0 0 0 ";
      return "M" + left + half + right + half + left;
    }
    StringBuilder path = new StringBuilder();
    for (Stroke.Point point : points) {
      path.append(path.isEmpty() ? 'M' : 'L').append(point(point.x(), point.y()));
    }
    return path.append(points.size() > 2 ? "Z" : "").toString();
  }

  private String point(double x, double y) {
    return number(pixels / 2.0 + (x - middle(xs)) * scale)
        + " "
        + number(pixels / 2.0 - (y - middle(ys)) * scale);
  }

  private static double middle(DoubleSummaryStatistics range) {
    return range.getMin() / 2 + range.getMax() / 2;
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }
}
