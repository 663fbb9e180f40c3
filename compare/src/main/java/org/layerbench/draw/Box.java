package org.layerbench.draw;

/** An upright rectangle. */
record Box(Point centre, double width, double height) {
  double left() {
    return centre.x() - width / 2;
  }

  double top() {
    return centre.y() - height / 2;
  }

  /** Whether the point is inside, or less than {@code margin} outside. */
  boolean covers(Point point, double margin) {
    return Math.abs(point.x() - centre.x()) < width / 2 + margin
        && Math.abs(point.y() - centre.y()) < height / 2 + margin;
  }

  /** How far the boxes reach into each other from the side; negative for a gap. */
  double overlapX(Box other) {
    return (width + other.width) / 2 - Math.abs(other.centre.x() - centre.x());
  }

  double overlapY(Box other) {
    return (height + other.height) / 2 - Math.abs(other.centre.y() - centre.y());
  }

  Box moved(double right, double down) {
    return new Box(centre.plus(right, down), width, height);
  }
}
