package org.layerbench.draw;

/** An upright rectangle. */
record Box(Point centre, double width, double height) {
  double left() {
    return centre.x() - width / 2;
  }

  double top() {
    return centre.y() - height / 2;
  }
}
