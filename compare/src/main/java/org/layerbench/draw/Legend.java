package org.layerbench.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.layerbench.draw.Canvas.Font;

/** The key to the symbols that a picture holds: links first, then nodes, in rows that wrap. */
final class Legend {
  private static final Font FONT = new Font(11, false);
  private static final double MIN_WIDTH = 340;
  private static final double ROW = 21;
  private static final double SPACE = 12;

  private record LegendItem(Box symbol, BiConsumer<Canvas, Box> painter, String text) {}

  private final List<LegendItem> items = new ArrayList<>();
  private final double availableWidth;
  private double width;
  private Point next = new Point(0, ROW / 2);

  Legend(Scene scene, Palette palette, double panelsWidth) {
    availableWidth = Math.max(MIN_WIDTH, panelsWidth);
    scene.stream().ifPresentOrElse(scale -> addLoads(scene, scale), () -> addLinks(scene, palette));
    if (scene.hasCosts()) {
      add(
          0,
          (canvas, box) -> {},
          scene.stream()
              .map(scale -> "@c: each " + scale.offered(1) + " costs c")
              .orElse("@c: each link costs c"));
    }
    if (!items.isEmpty()) {
      newRow();
    }
    addNodes(scene);
  }

  private void addLinks(Scene scene, Palette palette) {
    if (!palette.samples().isEmpty()) {
      add(0, (canvas, box) -> {}, "label");
    }
    for (int layer : palette.samples()) {
      var group = LinkGroup.labelled(layer, layer, 1);
      String colour = palette.colour(layer);
      BiConsumer<Canvas, Box> painter =
          (canvas, box) -> {
            canvas.line(centreLine(box), 0, colour, 2, false);
            Shapes.badge(canvas, box.centre(), group, colour);
          };
      add(Shapes.badgeWidth(group) + 16, painter, "");
    }
    List<LinkGroup> groups = scene.groups();
    addUnused(scene);
    if (groups.stream().anyMatch(group -> group.links() != 1)) {
      add(0, (canvas, box) -> {}, "×n: n parallel links");
    }
  }

  private void addLoads(Scene scene, StreamScale scale) {
    Optional<String> common = scale.commonCapacity().map(scale::offered);
    if (!scene.hasCode()) {
      addLine(Palette.MUTED, 1, false, common.orElse("capacity in bit/s"));
      return;
    }
    addLine(
        Palette.LOAD,
        3,
        false,
        common.map(each -> "load in bit/s, of " + each).orElse("load / capacity in bit/s"));
    if (scene.groups().stream().anyMatch(LinkGroup::full)) {
      addLine(Palette.FULL, 3, false, "full");
    }
    addUnused(scene);
  }

  private void addUnused(Scene scene) {
    if (scene.hasCode() && scene.groups().stream().anyMatch(group -> !group.isUsed())) {
      addLine(Palette.FAINT, 1, true, "unused");
    }
  }

  private void addLine(String colour, double lineWidth, boolean dashed, String text) {
    add(25, (canvas, box) -> canvas.line(centreLine(box), 0, colour, lineWidth, dashed), text);
  }

  private void addReceivers(Scene scene) {
    String score = scene.hasCode() ? "receiver: rate / max-flow" : "receiver: max-flow";
    boolean inLayers = !scene.instance().layers().isUnlimited();
    addReceiver(Palette.BACKGROUND, score + (inLayers ? " in layers" : ""));
    if (anyReceiver(scene, (view, receiver) -> scene.fallsShort(receiver, view))) {
      addReceiver(Palette.SHADE, "below max-flow");
    }
  }

  private void addBitRates(Scene scene, StreamScale scale) {
    add(0, (canvas, box) -> {}, scene.hasCode() ? "receiver gets" : "receiver can get");
    int count = scale.layers().count();
    for (int rate = 0; rate <= count; rate++) {
      int layers = rate;
      if (anyReceiver(scene, (view, receiver) -> scene.layers(receiver, view) == layers)) {
        addReceiver(Palette.ofRate(rate, count), rate == 0 ? "nothing" : scale.rate(rate));
      }
    }
    if (anyReceiver(scene, (view, receiver) -> scene.fallsShort(receiver, view))) {
      add(0, (canvas, box) -> {}, "x of y: its max-flow has room for y");
    }
  }

  private void addReceiver(String fill, String text) {
    add(16, (canvas, box) -> Shapes.receiver(canvas, box, fill), text);
  }

  private void addDifference(boolean gain, String text) {
    add(
        26,
        (canvas, box) -> Shapes.difference(canvas, new Box(box.centre().plus(-4, 1), 12, 10), gain),
        text);
  }

  private void addNodes(Scene scene) {
    add(16, Shapes::source, "source");
    scene.stream().ifPresentOrElse(scale -> addBitRates(scene, scale), () -> addReceivers(scene));
    if (anyReceiver(scene, (view, receiver) -> scene.gain(receiver, view) != 0)) {
      addDifference(true, "more than in the other code");
      addDifference(false, "less");
    }
    if (any(scene, View::codes)) {
      add(12, (canvas, box) -> Shapes.codingMark(canvas, box.centre()), "codes");
    }
    if (any(scene, View::decodes)) {
      add(12, (canvas, box) -> Shapes.decodingMark(canvas, box.centre()), "decodes");
    }
  }

  private static boolean anyReceiver(Scene scene, BiPredicate<View, Integer> test) {
    return any(
        scene, (view, n) -> scene.receiverAt(n) >= 0 && test.test(view, scene.receiverAt(n)));
  }

  private static boolean any(Scene scene, BiPredicate<View, Integer> test) {
    return scene.views().stream()
        .anyMatch(view -> scene.nodes().stream().anyMatch(node -> test.test(view, node)));
  }

  private static List<Point> centreLine(Box box) {
    return List.of(box.centre().plus(-box.width() / 2, 0), box.centre().plus(box.width() / 2, 0));
  }

  private void add(double symbolWidth, BiConsumer<Canvas, Box> painter, String text) {
    double needed = symbolWidth + (text.isEmpty() ? 0 : 5 + FONT.width(text));
    if (next.x() > 0 && next.x() + needed > availableWidth) {
      newRow();
    }
    items.add(
        new LegendItem(new Box(next.plus(symbolWidth / 2, 0), symbolWidth, 13), painter, text));
    width = Math.max(width, next.x() + needed);
    next = next.plus(needed + SPACE, 0);
  }

  private void newRow() {
    next = new Point(0, next.y() + ROW);
  }

  double width() {
    return width;
  }

  double height() {
    return next.y() + ROW / 2;
  }

  void paint(Canvas canvas, Point topLeft) {
    canvas.open(topLeft);
    for (LegendItem item : items) {
      Box box = item.symbol();
      item.painter().accept(canvas, box);
      if (!item.text().isEmpty()) {
        Point after = box.centre().plus(box.width() > 0 ? box.width() / 2 + 5 : 0, 0);
        canvas.textFrom(after, item.text(), FONT, Palette.FOREGROUND);
      }
    }
    canvas.close();
  }
}
