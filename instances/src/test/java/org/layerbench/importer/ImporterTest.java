package org.layerbench.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.topology.Reading;

class ImporterTest {
  private static final String LABELLED =
      """
      graph { 0 [label=Oslo] 1 [label=London] 2 [label=London] 3 [label="Washington, DC"] 4 [label=0]
        0 -- 1 -- 2 -- 3 -- 4 }""";
  private static final ImportOptions A_TO_B = ImportOptions.named("a", "b");

  private final List<String> warnings = new ArrayList<>();

  @Test
  void keepsADagAsItIsThoughTurningALinkWouldGain() {
    Imported dag = run("digraph { b -> c; a -> b [capacity=2]; a -> c; z -> a }", A_TO_B);
    assertThat(edges(dag)).isEqualTo("b>c:1 a>b:2 a>c:1 z>a:1");
    assertThat(dag.oriented()).isFalse();
    assertThat(dag.flowsBefore()).containsExactly(2L);
  }

  @Test
  void turnsTheLinksOfAnEdgeListUnlessToldNotTo() {
    String text = "a b\na c\nb c\n";
    assertThat(edges(run(text, A_TO_B))).isEqualTo("a>b:1 a>c:1 c>b:1");
    assertThat(warnings).singleElement().asString().contains("--directed keeps");
    assertThat(edges(run(text, A_TO_B.with(Directions.DIRECTED)))).isEqualTo("a>b:1 a>c:1 b>c:1");
  }

  @Test
  void keepsAnEdgeListAsWrittenWhereThatIsAsGood() {
    assertThat(edges(run("a c\na d\nd c\nc b\n", A_TO_B))).isEqualTo("a>c:1 a>d:1 d>c:1 c>b:1");
    assertThat(warnings).isEmpty();
  }

  @Test
  void dropsOnlyDirectedLinksThatCloseACycle() {
    String text = "digraph { a -> b -> c -> a; z -> b; c -> y; b -> y }";
    assertThat(edges(run(text, A_TO_B))).isEqualTo("a>b:1 b>c:1 z>b:1 c>y:1 b>y:1");
    assertThat(warnings.get(0)).contains("close a cycle").endsWith("\"c\" -> \"a\".");
    assertThat(run(text, A_TO_B.with(Directions.UNDIRECTED)).instance().maxFlows())
        .containsExactly(2L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,capacity\nb,a,5\na,b,2\nb,c,1\nc,b,1",
        "digraph { b -> a [capacity=5]; a -> b [capacity=2]; b -> c -> b [capacity=1] }",
        "graph { b -- a [capacity=5]; a -- b [capacity=2]; b -- c -- b [capacity=1] }"
      })
  void aLinkListedInBothDirectionsCountsOnce(String text) {
    Imported imported = run(text, A_TO_B);
    assertThat(edges(imported)).isEqualTo("a>b:2 b>c:1");
    assertThat(imported.links()).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("both directions");
  }

  @Test
  void keepsParallelLinksAndWarnsOfAllThatItLeavesOut() {
    Imported imported = run("graph { a -- b -- a; b -- b; x -- y; lone }", A_TO_B);
    assertThat(edges(imported)).isEqualTo("a>b:1 a>b:1 x>y:1");
    assertThat(imported.links()).isEqualTo(4);
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).contains("self-loops", "\"b\""),
            warning -> assertThat(warning).contains("without a link", "\"lone\""),
            warning -> assertThat(warning).contains("cannot reach", "\"x\", \"y\""));
  }

  @Test
  void anUnreachableReceiverGetsNothingAndAWarning() {
    Imported imported = run("graph { a -- b; x -- y; z }", ImportOptions.named("a", "b,y,z"));
    assertThat(imported.instance().maxFlows()).containsExactly(1L, 0L, 0L);
    assertThat(warnings)
        .filteredOn(warning -> warning.contains("unreachable"))
        .singleElement()
        .asString()
        .contains("2 receivers", "\"y\", \"z\"");
  }

  @Test
  void aTableWithSeveralRowsForANodeIsNotCalledAnAdjacencyList() {
    assertThatThrownBy(() -> run("1 2 4\n2 3 2\n2 4 7\n3 4 1\n4\n", A_TO_B))
        .hasMessageContaining("a link needs two nodes")
        .hasMessageNotContaining("adjacency-list");
  }

  @Test
  void namesNodesByIdOrLabel() {
    Instance instance =
        run(LABELLED, ImportOptions.named("oslo", "1,Washington, DC, London#2", "4")).instance();
    assertThat(instance.source()).isEqualTo("Oslo");
    assertThat(instance.receivers()).containsExactly("London#1", "Washington, DC", "London#2", "0");
    assertThat(warnings).isEmpty();
  }

  @Test
  void anIdComesBeforeAnotherNodesLabel() {
    assertThat(run(LABELLED, ImportOptions.named("0", "0#4")).instance().source())
        .isEqualTo("Oslo");
    assertThat(warnings).singleElement().asString().contains("is taken for an id", "\"0#4\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "London|Name one of these 2 nodes: \"London#1\" (id \"1\"), \"London#2\" (id \"2\").",
        "Londn|is no node's id or label. Did you mean \"London\"?",
        "Oslo|is the source.",
        "1,London#1|is named twice."
      })
  void refusesAReceiverThatIsNotOneOtherNode(String receivers, String message) {
    assertThatThrownBy(() -> run(LABELLED, ImportOptions.named("Oslo", receivers)))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith(message);
  }

  @Test
  void choosesTheSourceByReachAndThenByCapacity() {
    ImportOptions one = ImportOptions.random(1, 1);
    String parts = "graph { x -- y [capacity=9]; a -- b -- c -- d; c -- e }";
    assertThat(run(parts, one).instance().source()).isEqualTo("c");
    assertThat(run("digraph { hub -> {a b c}; root -> hub }", one).instance().source())
        .isEqualTo("root");
  }

  @Test
  void drawsReceiversFromWhatTheSourceReaches() {
    String text = "graph { s -- {a b c d}; x -- y }";
    Set<String> drawn = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      Instance instance = run(text, ImportOptions.random(2, seed)).instance();
      assertThat(instance).isEqualTo(run(text, ImportOptions.random(2, seed)).instance());
      drawn.addAll(instance.receivers());
    }
    assertThat(drawn).containsExactlyInAnyOrder("a", "b", "c", "d");
    assertThatThrownBy(() -> run(text, ImportOptions.random(5, 1))).hasMessageContaining("only 4");
  }

  @Test
  void countsCapacitiesInUnitsAndSaysWhereAValueIsMissing() {
    String text = "from,to,LinkSpeedRaw\na,b,2500000000.0\na,b,\na,b,155000000\na,b,3e9";
    var rule = new Capacities(Optional.empty(), Optional.of(Capacities.rate("1G")), 7);
    assertThat(edges(run(text, A_TO_B.with(rule)))).isEqualTo("a>b:2 a>b:7 a>b:0 a>b:3");
    assertThat(warnings)
        .containsExactly(
            "net:3: LinkSpeedRaw is missing on 1 of 4 links; each of those gets capacity 7.",
            "net:4: LinkSpeedRaw is less than one unit on 1 of 4 links; each of those gets capacity 0.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b 7", "source,target,weight\na,b,7", "graph { a -- b [weight=7] }"})
  void takesNoWeightForACapacity(String text) {
    assertThat(edges(run(text, A_TO_B))).isEqualTo("a>b:1");
    assertThat(warnings).singleElement().asString().contains("--capacity names one");
  }

  @Test
  void aRocketfuelWeightCannotBeAskedFor() {
    ImportOptions options = ImportOptions.random(1, 1).with(Capacities.of("weight", "1"));
    assertThatThrownBy(() -> run("Oslo,+Norway1 Lima,+Peru2 7", options))
        .hasMessageContaining("routing weight");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|2",
        "2.0|2",
        "2,5|2.5",
        "0,125|0.125",
        "1.500|1.5",
        "1e3|1000",
        "155M|155000000",
        "2.5 Gbit/s|2500000000",
        "10 kbps|10000",
        "1,000,000|1000000",
        "1.234,5|1234.5",
        "1 000|1000",
        "1,000.5|1000.5"
      })
  void readsRatesAsPeopleWriteThem(String text, String value) {
    assertThat(Capacities.rate(text)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,5|net:2: capacity \"2,5\" is not a whole number",
        "-1|is negative",
        "fast|is not a number",
        "1,000|could have a decimal mark or a mark for thousands",
        "1.000|could have a decimal mark or a mark for thousands",
        "2000000000|past the limit of 1000000000",
        "5000|past the limit of 1024 layers. Count in a larger unit with --unit-rate"
      })
  void refusesACapacityThatItCannotUse(String value, String message) {
    assertThatThrownBy(() -> run("from;to;capacity\na;b;" + value, A_TO_B))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Imported run(String text, ImportOptions options) {
    return Importer.run(Reading.of(text).topology(), "x", options, warnings::add);
  }

  private static String edges(Imported imported) {
    return imported.instance().edges().stream()
        .map(edge -> edge.from() + ">" + edge.to() + ":" + edge.capacity())
        .collect(Collectors.joining(" "));
  }
}
