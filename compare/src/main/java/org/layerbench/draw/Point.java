package org.layerbench.draw;

/** A place in a picture, in pixels from its top left corner. */
record Point(double x, double y) {
  Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  double distance(Point other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }
}
