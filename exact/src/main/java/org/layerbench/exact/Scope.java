package org.layerbench.exact;

import java.util.Map;
import java.util.Optional;
import org.layerbench.route.Route;

/**
 * Which codes a {@link PathModel} describes.
 *
 * @param top the highest layer; capping a code there changes no count up to that layer
 * @param classes the reductions; empty for the plain model
 * @param depth links deeper than this are not shared, so each receiver may use them as it likes.
 *     Any finite depth makes the model a relaxation, good only for a bound.
 * @param pinned receivers that are kept to the links of a route, which makes the model a
 *     restriction, good only for a code
 */
record Scope(int top, Optional<LabelClasses> classes, int depth, Map<Integer, Route> pinned) {
  static Scope plain(int top) {
    return new Scope(top, Optional.empty(), Integer.MAX_VALUE, Map.of());
  }

  static Scope reduced(int top, LabelClasses classes) {
    return new Scope(top, Optional.of(classes), Integer.MAX_VALUE, Map.of());
  }

  Scope nearSource(int newDepth) {
    return new Scope(top, classes, newDepth, pinned);
  }

  Scope pinning(Map<Integer, Route> routes) {
    return new Scope(top, classes, depth, routes);
  }
}
