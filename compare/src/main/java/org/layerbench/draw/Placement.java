package org.layerbench.draw;

import java.util.List;
import java.util.Optional;
import org.layerbench.draw.Scene.Line;

/** The places of a scene's nodes, lines and badges. */
interface Placement {
  double width();

  double height();

  Box box(int node);

  /** The line's corners, from its tail to its head. */
  List<Point> route(Line line);

  /** The middle of the badge of a line that has one; empty if there is no room for it. */
  Optional<Point> badge(Line line);
}
