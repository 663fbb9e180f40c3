package org.layerbench.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.cli.Invocation;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.importer.BitStream;
import org.layerbench.json.InstanceJson;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.pushback.MinCut;
import org.layerbench.text.BadInputException;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DrawingTest {
  private static final Instance FOUR =
      InstanceJson.read(Invocation.ROOT.resolve("instances/samples/four-receivers.json"));

  @Test
  void showsRatesAgainstMaxFlowsAndOnlyTheMarksInUse() throws Exception {
    assertThat(texts(Drawing.svg(FOUR, List.of(solve(new MlMaxFlow(), FOUR)))))
        .containsSequence("t2", "3 / 3")
        .contains("ml-maxflow", "codes")
        .doesNotContain("decodes", "below max-flow");
    assertThat(texts(Drawing.svg(FOUR, List.of(solve(new MinCut(), FOUR)))))
        .containsSequence("t2", "2 / 3")
        .contains("min-cut", "label", "decodes", "below max-flow");
    assertThat(texts(Drawing.svg(FOUR, List.of())))
        .containsSequence("t2", "3")
        .doesNotContain("label");
  }

  @Test
  void showsCostsOnlyWhereTheInstanceHasThem() throws Exception {
    var edges =
        List.of(new Edge("s", "a", 1, 7), new Edge("a", "t", 1, 9), new Edge("a", "t", 1, 2));
    var instance = new Instance("costs", "s", List.of("t"), edges);
    assertThat(texts(Drawing.svg(instance, List.of())))
        .contains("@7", "@2–9", "@c: each link costs c");
    assertThat(texts(Drawing.svg(instance, List.of(solve(new MlMaxFlow(), instance)))))
        .contains("1 @7")
        .anyMatch(text -> text.endsWith("; cost 9"));
    assertThat(Drawing.svg(FOUR, List.of(solve(new MlMaxFlow(), FOUR))))
        .doesNotContain("@", "cost");
  }

  @Test
  void namesStayTextAndNothingCanClashInAPage() throws Exception {
    List<String> names = List.of("</svg><script>", "a\u0001\ud800", "\"&'", "x".repeat(5000));
    var edges = names.stream().map(name -> new Edge("s", name)).toList();
    var instance = new Instance("<!--", "s", names, edges);
    String svg = Drawing.svg(instance, List.of(solve(new MlMaxFlow(), instance)));
    assertThat(texts(svg))
        .contains("</svg><script>", "a\ufffd\ufffd", "\"&'")
        .allMatch(text -> text.length() < 50);
    assertThat(svg).startsWith("<svg ").doesNotContain("<script", " id=", "<style", "url(", "<!");
  }

  @Test
  void largeCapacitiesAreCounted() throws Exception {
    var edges = List.of(new Edge("s", "t", 1_000_000_000), new Edge("s", "t", 5));
    var instance = new Instance("fat", "s", List.of("t"), edges, Layers.upTo(7));
    assertThat(texts(Drawing.svg(instance, List.of(solve(new MlMaxFlow(), instance)))))
        .contains("7 ×7", "×999999998", "7 / 7");
    assertThat(texts(Drawing.svg(instance.withLayers(Layers.unlimited()), List.of())))
        .containsSequence("t", "1000000005");
  }

  @Test
  void aStreamIsShownInBitRatesWithOneLineForEachDirection() throws Exception {
    var edges =
        List.of(
            new Edge("s", "a", 20_000),
            new Edge("a", "s", 20_000),
            new Edge("a", "b", 1),
            new Edge("a", "b", 3),
            new Edge("a", "c", 0));
    Layers layers = new BitStream(List.of(500_000L, 1_500_000L, 12_000_000L), 500_000).layers();
    var instance = new Instance("net", "s", List.of("a", "b", "c"), edges, layers, true);
    String svg = Drawing.svg(instance, List.of(solve(Catalog.builtIn().find("routing"), instance)));
    assertThat(texts(svg))
        .containsSequence("a", "14 Mbit/s", "b", "2 Mbit/s", "c", "0 bit/s")
        .contains("14M / 10G", "2M", "full", "nothing")
        .anyMatch(text -> text.startsWith("1 of 3 receivers at the full 14 Mbit/s"))
        .noneMatch(text -> text.contains("×") || text.contains("links"));
    assertThat(svg).contains("14 Mbit/s of 10 Gbit/s");
    assertThat(svg.split("<polygon", -1)).hasSize(1 + 4);
    assertThat(List.of(Palette.ofRate(0, 3), Palette.ofRate(2, 3), Palette.ofRate(3, 3)))
        .doesNotHaveDuplicates()
        .allMatch(svg::contains);
    assertThat(texts(Drawing.svg(instance, List.of()))).containsOnlyOnce("10G");
  }

  @Test
  void twoCodesMarkTheReceiversThatDiffer() throws Exception {
    Solution better = solve(new MlMaxFlow(), FOUR);
    Solution worse = solve(new MinCut(), FOUR);
    long differing =
        IntStream.range(0, 4).filter(i -> better.rates().get(i) != worse.rates().get(i)).count();
    String frame = "stroke=\"" + Palette.DIFFERENCE;
    String svg = Drawing.svg(FOUR, List.of(better, worse));
    assertThat(differing).isPositive();
    // Each has a frame in both panels, and the legend has two.
    assertThat(svg.split(frame, -1)).hasSize(1 + 2 * (int) differing + 2);
    assertThat(Drawing.svg(FOUR, List.of(better, better))).doesNotContain(frame);
  }

  @Test
  void manyKindsOfLinkShareOneLine() {
    assertThat(LinkGroup.of(9, List.of(2, 3, 4, 5, 6, 6)))
        .extracting(LinkGroup::badge)
        .containsExactly("2–6 ×6", "×3");
  }

  @Test
  void irregularNetworksGiveTheSameWellFormedPictureInAnyLocale() throws Exception {
    Locale before = Locale.getDefault();
    for (int seed = 0; seed < 12; seed++) {
      Instance instance = new IrregularNetworks(8, seed % 2 == 0).generate(seed);
      var solutions = List.of(solve(new MlMaxFlow(), instance), solve(new MinCut(), instance));
      String svg = Drawing.svg(instance, solutions);
      assertThat(texts(svg)).containsAll(instance.nodes());
      try {
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        assertThat(Drawing.svg(instance, solutions)).isEqualTo(svg);
      } finally {
        Locale.setDefault(before);
      }
    }
  }

  @Test
  void aNetworkPastTheLimitIsRefusedButItsUsedPartIsDrawn() throws Exception {
    List<Edge> edges = new ArrayList<>(List.of(new Edge("s", "t")));
    IntStream.range(0, 3000).forEach(i -> edges.add(new Edge("s", "idle" + i)));
    var instance = new Instance("star", "s", List.of("t"), edges);
    var solutions = List.of(solve(new MlMaxFlow(), instance));
    assertThatThrownBy(() -> Drawing.svg(instance, solutions))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("star: too large to draw: 3002 nodes");
    assertThat(texts(Drawing.svgOfUsedPart(instance, solutions)))
        .contains("s", "t")
        .doesNotContain("idle0");
  }

  @Test
  void theLongestChainDoesNotOverflowTheStack() {
    var edges = IntStream.range(1, 2000).mapToObj(i -> new Edge("n" + i, "n" + (i + 1))).toList();
    assertThat(Drawing.svg(new Instance("chain", "n1", List.of("n2000"), edges), List.of()))
        .contains(">n2000</text>");
  }

  private static Solution solve(Algorithm algorithm, Instance instance) {
    return Solution.solve(algorithm, instance, Settings.unlimited());
  }

  private static List<String> texts(String svg) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("text");
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> found.item(i).getTextContent())
        .toList();
  }
}
