package org.layerbench.draw;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Solution;
import org.layerbench.importer.Position;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/**
 * Pictures of a network and its codes, as SVG. Thread-safe, and the same input gives the same text.
 *
 * <p>A picture is a file by itself. It holds no XML declaration, id, style sheet or script, so an
 * HTML page can also take any number of them inline.
 */
@API(status = STABLE)
public final class Drawing {
  private static final double MARGIN = 12;
  private static final double GAP = 36;

  /** Two panels that are wider than this, and wider than high, stand one above the other. */
  private static final double MAX_WIDTH_SIDE_BY_SIDE = 900;

  private Drawing() {}

  /**
   * The network alone, or once for each solution, on one layout. A solution is titled with the name
   * of its algorithm.
   *
   * @param solutions none, one or two solutions of this instance
   * @throws BadInputException if the network is too large to lay out
   */
  public static String svg(Instance instance, List<Solution> solutions) {
    var scene = new Scene(instance, solutions, false);
    return render(scene, GraphLayout.of(scene));
  }

  /** Like {@link #svg}, without the edges and interior nodes that none of the solutions uses. */
  public static String svgOfUsedPart(Instance instance, List<Solution> solutions) {
    var scene = new Scene(instance, solutions, true);
    return render(scene, GraphLayout.of(scene));
  }

  /**
   * Like {@link #svg}, as a map.
   *
   * @param positions by node name, as {@link Position#of} reads them; a node without one is placed
   *     among its neighbours
   * @param usedOnly whether to show only the part that {@link #svgOfUsedPart} shows
   */
  public static String map(
      Instance instance,
      List<Solution> solutions,
      Map<String, Position> positions,
      boolean usedOnly) {
    var scene = new Scene(instance, solutions, usedOnly);
    return render(scene, new MapLayout(scene, MapNodes.place(scene, positions)));
  }

  private static String render(Scene scene, Placement layout) {
    var palette = new Palette(scene.labels());
    List<Panel> panels = new ArrayList<>();
    scene.views().forEach(view -> panels.add(new Panel(scene, view, layout, palette)));
    double panelWidth = panels.stream().mapToDouble(Panel::width).max().orElseThrow();
    double panelHeight = panels.get(0).height();
    boolean stacked = panelWidth > Math.max(panelHeight, MAX_WIDTH_SIDE_BY_SIDE);
    var step = stacked ? new Point(0, panelHeight + GAP) : new Point(panelWidth + GAP, 0);
    double allPanels = panelWidth + (panels.size() - 1) * step.x();
    var legend = new Legend(scene, palette, allPanels);
    double width = Math.max(allPanels, legend.width()) + 2 * MARGIN;
    double legendTop = MARGIN + panelHeight + (panels.size() - 1) * step.y() + MARGIN;
    var canvas = new Canvas(width, legendTop + legend.height() + MARGIN, scene.instance().name());
    var topMiddle = new Point((width - allPanels + panelWidth) / 2, MARGIN);
    for (Panel panel : panels) {
      panel.paint(canvas, topMiddle);
      topMiddle = topMiddle.plus(step.x(), step.y());
    }
    legend.paint(canvas, new Point((width - legend.width()) / 2, legendTop));
    return canvas.finish();
  }
}
