package org.layerbench.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CenterEdgeLabelPlacementStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.layerbench.draw.Scene.Line;
import org.layerbench.network.Groups;

/**
 * Places a scene in rows below its source, with ELK's layered algorithm. With cycles, a line that
 * leads back towards the source is laid out as its opposite, and runs upwards.
 */
final class GraphLayout implements Placement {
  /** ELK's time and memory grow with the rows that lines pass, more than with their number. */
  private static final int MAX_ROWS_PASSED = 60_000;

  /** Up to this many rows passed, the slower and neater methods are used. */
  private static final int SMALL = 600;

  /** Up to this many, nodes are still placed by network simplex, which halves the width. */
  private static final int MEDIUM = 1500;

  /** ELK recurses as deep as the network, which the limits keep well within this stack. */
  private static final long STACK_BYTES = 64L << 20;

  /** A line that comes in flat turns down this far above its node, so that its arrowhead shows. */
  private static final double APPROACH = 12;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Map<Integer, ElkNode> nodes = new HashMap<>();
  private final Map<Line, ElkEdge> edges = new HashMap<>();

  private final int[] rank;

  private GraphLayout(Scene scene, int[] rank, long rows) {
    this.rank = rank;
    configure(rows);
    int[] entering = new int[scene.instance().nodes().size()];
    int[] leaving = new int[entering.length];
    for (Line line : scene.lines()) {
      View.Ends down = downwards(line, rank);
      leaving[down.tail()]++;
      entering[down.head()]++;
    }
    for (int node : scene.nodes()) {
      ElkNode shape = ElkGraphUtil.createNode(graph);
      Box size =
          Shapes.nodeSize(
              scene,
              node,
              scene.instance().hasCycles()
                  ? Math.max(entering[node], leaving[node])
                  : entering[node],
              leaving[node]);
      shape.setDimensions(size.width(), size.height());
      nodes.put(node, shape);
    }
    scene.lines().forEach(line -> add(scene, line));
  }

  static GraphLayout of(Scene scene) {
    int[] rank = ranks(scene);
    long rows = rowsPassed(scene, rank);
    scene.requireAtMost(rows, MAX_ROWS_PASSED, "rows passed by lines");
    var layout = new GraphLayout(scene, rank, rows);
    Runnable run =
        () -> new LayeredLayoutProvider().layout(layout.graph, new NullElkProgressMonitor());
    try {
      CompletableFuture.runAsync(run, task -> new Thread(null, task, "layout", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw e;
    }
    return layout;
  }

  /** Each node's place from the top: its number in a DAG, and otherwise in breadth-first order. */
  private static int[] ranks(Scene scene) {
    int nodes = scene.instance().nodes().size();
    if (!scene.instance().hasCycles()) {
      return IntStream.range(0, nodes).toArray();
    }
    int[] rank = IntStream.range(nodes, 2 * nodes).toArray();
    var leaving =
        new Groups(scene.lines().stream().mapToInt(line -> line.ends().tail()).toArray(), nodes);
    List<Integer> queue =
        new ArrayList<>(List.of(scene.instance().node(scene.instance().source())));
    rank[queue.get(0)] = 0;
    for (int done = 0; done < queue.size(); done++) {
      for (int line : leaving.members(queue.get(done))) {
        int head = scene.lines().get(line).ends().head();
        if (rank[head] >= nodes) {
          rank[head] = queue.size();
          queue.add(head);
        }
      }
    }
    return rank;
  }

  private static View.Ends downwards(Line line, int[] rank) {
    View.Ends ends = line.ends();
    return rank[ends.tail()] < rank[ends.head()] ? ends : ends.opposite();
  }

  /** The total length of the lines in rows, with each node as high up as it can be. */
  private static long rowsPassed(Scene scene, int[] rank) {
    int[] row = new int[scene.instance().nodes().size()];
    List<View.Ends> all = scene.lines().stream().map(line -> downwards(line, rank)).toList();
    all.stream()
        .sorted(Comparator.comparingInt(ends -> rank[ends.tail()]))
        .forEachOrdered(
            ends -> row[ends.head()] = Math.max(row[ends.head()], row[ends.tail()] + 1));
    return all.stream().mapToLong(ends -> row[ends.head()] - row[ends.tail()]).sum();
  }

  private void configure(long rows) {
    graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.RANDOM_SEED, 1);
    graph.setProperty(LayeredOptions.THOROUGHNESS, rows <= SMALL ? 20 : 1);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        rows <= MEDIUM
            ? NodePlacementStrategy.NETWORK_SIMPLEX
            : NodePlacementStrategy.BRANDES_KOEPF);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    graph.setProperty(
        LayeredOptions.EDGE_LABELS_CENTER_LABEL_PLACEMENT_STRATEGY,
        CenterEdgeLabelPlacementStrategy.MEDIAN_LAYER);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(8));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 22.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 6.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 20.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 10.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 4.0);
  }

  private void add(Scene scene, Line line) {
    View.Ends down = downwards(line, rank);
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(shape(down.tail()), shape(down.head()));
    edges.put(line, edge);
    double width = Shapes.badgeWidth(scene, line);
    if (width > 0) {
      ElkLabel label = ElkGraphUtil.createLabel("label", edge);
      label.setDimensions(width, Shapes.BADGE_HEIGHT);
      label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
    }
  }

  @Override
  public double width() {
    return graph.getWidth();
  }

  @Override
  public double height() {
    return graph.getHeight();
  }

  @Override
  public Box box(int node) {
    return boxOf(shape(node));
  }

  @Override
  public List<Point> route(Line line) {
    ElkEdgeSection section = edge(line).getSections().get(0);
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    boolean down = downwards(line, rank).equals(line.ends());
    if (!down) {
      Collections.reverse(points);
    }
    Point tip = points.remove(points.size() - 1);
    Point before = points.get(points.size() - 1);
    double drop = down ? tip.y() - before.y() : before.y() - tip.y();
    if (drop > APPROACH && Math.abs(tip.x() - before.x()) > drop) {
      points.add(tip.plus(0, down ? -APPROACH : APPROACH));
    }
    points.add(tip);
    return points;
  }

  @Override
  public Optional<Point> badge(Line line) {
    return Optional.of(boxOf(edge(line).getLabels().get(0)).centre());
  }

  private ElkNode shape(int node) {
    return Objects.requireNonNull(nodes.get(node));
  }

  private ElkEdge edge(Line line) {
    return Objects.requireNonNull(edges.get(line));
  }

  private static Box boxOf(ElkShape shape) {
    var centre =
        new Point(shape.getX() + shape.getWidth() / 2, shape.getY() + shape.getHeight() / 2);
    return new Box(centre, shape.getWidth(), shape.getHeight());
  }
}
