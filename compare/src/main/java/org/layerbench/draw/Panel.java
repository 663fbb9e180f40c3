package org.layerbench.draw;

import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.draw.Canvas.Font;
import org.layerbench.draw.Scene.Line;
import org.layerbench.grade.Run;
import org.layerbench.text.Spelling;

/** One copy of the network, under its title. */
final class Panel {
  private static final Font TITLE = new Font(14, true);
  private static final Font SUBTITLE = new Font(11, false);
  private static final double HEADING = 38;
  private static final int MAX_TITLE_LENGTH = 48;

  private final Scene scene;
  private final View view;
  private final Placement layout;
  private final Palette palette;
  private final String title;
  private final String subtitle;

  Panel(Scene scene, View view, Placement layout, Palette palette) {
    this.scene = scene;
    this.view = view;
    this.layout = layout;
    this.palette = palette;
    String name = view.solution().map(Solution::algorithm).orElse("");
    title = Canvas.shorten(name.isEmpty() ? scene.instance().name() : name, MAX_TITLE_LENGTH);
    subtitle = view.solution().map(this::summary).orElseGet(this::size);
  }

  private String summary(Solution solution) {
    return scene.stream().map(s -> s.summary(solution.rates())).orElseGet(() -> inUnits(solution))
        + (solution.status() == Status.OPTIMAL ? solution.among().qualify(", optimal") : "")
        + (scene.instance().hasCosts() ? "; cost " + solution.cost() : "")
        + (ignoredCost(solution) ? "; few links not sought" : "")
        + (solution.hasLoop() ? ", with a loop" : "")
        + ahead(solution.rates().size());
  }

  /** Whether it shows the links or cost of an exact algorithm that sought only the rates. */
  private boolean ignoredCost(Solution solution) {
    return Run.Finished.of(solution).ignoredCost()
        && (scene.stream().isEmpty() || scene.instance().hasCosts());
  }

  private String ahead(int receivers) {
    long count = IntStream.range(0, receivers).filter(i -> scene.gain(i, view) > 0).count();
    return count == 0 ? "" : "; better for " + count;
  }

  private String inUnits(Solution solution) {
    return "total %s / %s, %s of %s links"
        .formatted(
            solution.rates().total(),
            IntStream.range(0, solution.rates().size()).mapToLong(scene::bound).sum(),
            solution.linksUsed(),
            scene.instance().linkCount());
  }

  private String size() {
    return scene.nodes().size()
        + " nodes, "
        + scene.stream()
            .map(scale -> "a stream of " + scale.rate(scale.layers().count()))
            .orElse(Spelling.count(scene.instance().linkCount(), "link"));
  }

  double width() {
    return Math.max(layout.width(), Math.max(TITLE.width(title), SUBTITLE.width(subtitle)));
  }

  double height() {
    return HEADING + layout.height();
  }

  /** Paints unused links first and badges last, so that nothing hides what matters more. */
  void paint(Canvas canvas, Point topMiddle) {
    canvas.centredText(topMiddle.plus(0, 8), title, TITLE, Palette.FOREGROUND);
    canvas.centredText(topMiddle.plus(0, 26), subtitle, SUBTITLE, Palette.MUTED);
    canvas.open(topMiddle.plus(-layout.width() / 2, HEADING));
    for (boolean used : new boolean[] {false, true}) {
      for (Line line : scene.lines()) {
        scene
            .group(line, view)
            .filter(s -> s.isUsed() == used)
            .ifPresent(s -> paintLine(canvas, line, s));
      }
    }
    scene.nodes().forEach(node -> paintNode(canvas, node));
    for (Line line : scene.lines()) {
      scene
          .group(line, view)
          .filter(group -> !group.badge().isEmpty())
          .ifPresent(
              group ->
                  layout
                      .badge(line)
                      .ifPresent(at -> Shapes.badge(canvas, at, group, colour(group))));
    }
    canvas.close();
  }

  private String colour(LinkGroup group) {
    if (group.isUsed()) {
      String inStream = group.full() ? Palette.FULL : Palette.LOAD;
      return scene.stream().isPresent() ? inStream : palette.colour(group.maxLabel());
    }
    return scene.hasCode() ? Palette.FAINT : Palette.MUTED;
  }

  private void paintLine(Canvas canvas, Line line, LinkGroup group) {
    Optional<StreamScale> stream = scene.stream();
    canvas.open(
        fullName(line.ends().tail())
            + " → "
            + fullName(line.ends().head())
            + stream
                .map(s -> ": " + s.describe(line.capacity(), view.labels(line.ends())))
                .orElse("")
            + scene.cost(line.ends()).map(cost -> ", cost " + cost).orElse(""));
    double width = group.isUsed() ? stream.map(s -> s.lineWidth(group)).orElse(2.0) : 1;
    boolean dashed = scene.hasCode() && !group.isUsed();
    Shapes.arrow(canvas, layout.route(line), colour(group), width, dashed);
    canvas.close();
  }

  private void paintNode(Canvas canvas, int node) {
    Box box = layout.box(node);
    Point centre = box.centre();
    String name = Shapes.name(scene, node);
    int receiver = scene.receiverAt(node);
    canvas.open(fullName(node));
    if (scene.isSource(node)) {
      Shapes.source(canvas, box);
      canvas.centredText(centre, name, Shapes.NAME, Palette.BACKGROUND);
    } else if (receiver >= 0) {
      Shapes.receiver(canvas, box, fill(receiver));
      if (scene.gain(receiver, view) != 0) {
        Shapes.difference(canvas, box, scene.gain(receiver, view) > 0);
      }
      canvas.centredText(centre.plus(0, -8), name, Shapes.NAME, Palette.FOREGROUND);
      canvas.centredText(
          centre.plus(0, 8), scene.score(receiver, view), Shapes.SCORE, Palette.FOREGROUND);
    } else {
      Shapes.interior(canvas, box, view.isIdle(node));
      canvas.centredText(
          centre, name, Shapes.NAME, view.isIdle(node) ? Palette.MUTED : Palette.FOREGROUND);
    }
    if (view.codes(node)) {
      Shapes.codingMark(canvas, centre.plus(box.width() / 2 + 1, 0));
    }
    if (view.decodes(node)) {
      Shapes.decodingMark(canvas, centre.plus(-box.width() / 2 - 1, 0));
    }
    canvas.close();
  }

  private String fill(int receiver) {
    if (scene.stream().isPresent()) {
      return Palette.ofRate(scene.layers(receiver, view), scene.instance().layers().count());
    }
    return scene.fallsShort(receiver, view) ? Palette.SHADE : Palette.BACKGROUND;
  }

  private String fullName(int node) {
    return scene.instance().nodes().get(node);
  }
}
