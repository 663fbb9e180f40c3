package org.layerbench.draw;

import java.util.ArrayList;
import java.util.List;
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
    addLinks(scene, palette);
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
      var group = new LinkGroup(layer, layer, 1);
      String colour = palette.colour(layer);
      BiConsumer<Canvas, Box> painter =
          (canvas, box) -> {
            canvas.line(centreLine(box), 0, colour, 2, false);
            Shapes.badge(canvas, box.centre(), group, colour);
          };
      add(Shapes.badgeWidth(group) + 16, painter, "");
    }
    List<LinkGroup> groups = scene.groups();
    if (scene.hasCode() && groups.stream().anyMatch(group -> !group.isUsed())) {
      add(25, (canvas, box) -> canvas.line(centreLine(box), 0, Palette.FAINT, 1, true), "unused");
    }
    if (groups.stream().anyMatch(group -> group.links() != 1)) {
      add(0, (canvas, box) -> {}, "×n: n parallel links");
    }
  }

  private void addNodes(Scene scene) {
    add(16, Shapes::source, "source");
    String score = scene.hasCode() ? "receiver: rate / max-flow" : "receiver: max-flow";
    boolean inLayers = !scene.instance().layers().isUnlimited();
    add(
        16,
        (canvas, box) -> Shapes.receiver(canvas, box, false),
        score + (inLayers ? " in layers" : ""));
    if (any(
        scene, (v, n) -> scene.receiverAt(n) >= 0 && scene.fallsShort(scene.receiverAt(n), v))) {
      add(16, (canvas, box) -> Shapes.receiver(canvas, box, true), "below max-flow");
    }
    if (any(scene, View::codes)) {
      add(12, (canvas, box) -> Shapes.codingMark(canvas, box.centre()), "codes");
    }
    if (any(scene, View::decodes)) {
      add(12, (canvas, box) -> Shapes.decodingMark(canvas, box.centre()), "decodes");
    }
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
