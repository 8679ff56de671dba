package dev.refrain.evaluation;

/** Scales and rotates by the complex number {@code cos + i sin}, then moves by {@code x, y}. */
record Transform(double cos, double sin, double x, double y) {
  static final Transform IDENTITY = new Transform(1, 0, 0, 0);

  static Transform of(double scale, double angle, double x, double y) {
    return new Transform(scale * StrictMath.cos(angle), scale * StrictMath.sin(angle), x, y);
  }

  Stroke.Point apply(double px, double py) {
    return new Stroke.Point(cos * px - sin * py + x, sin * px + cos * py + y);
  }

  /** The transform that applies another first, then this one. */
  Transform after(Transform first) {
    Stroke.Point moved = apply(first.x, first.y);
    return new Transform(
        cos * first.cos - sin * first.sin, sin * first.cos + cos * first.sin, moved.x(), moved.y());
  }

  double scale() {
    return StrictMath.hypot(cos, sin);
  }
}
