package org.layerbench.importer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;
import org.layerbench.topology.Topology;
import org.layerbench.topology.TopologyExport;
import org.layerbench.topology.TopologyFile;

/** In the texts of the tables, a tilde is a line break. */
class LinkCostsTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Price|from,to,price~a,b,7
          delay|from,to,delay~a,b,7ms
          column3|a b 7.0
          w|a b {'w': 7}
          w|graph { a -- b [w=7] }
          w|graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 w 7 ] ]
          w|<graphml><graph><edge source="a" target="b"><data key="w">7</data></edge></graph></graphml>
          w|{"nodes": ["a", "b"], "links": [{"source": "a", "target": "b", "w": 7e0}]}
          distance|from,to,distance~a,b,7
          weight|p sp 2 1~a 1 2 7
          weight|*Vertices 2~*Edges~1 2 7
          weight|Perth,+Australia1 Perth,+Australia2 7
          value|%%MatrixMarket matrix coordinate real general~2 2 1~1 2 7
          routingCost|NODES (~a~b~)~LINKS (~L ( a b ) 0 1 7 2 ( 40 3 )~)
          moduleCost|NODES (~a~b~)~LINKS (~L ( a b ) 0 1 2 3 ( 40 7 160 9 )~)
          setupCost|<network><networkStructure><links><link><source>a</source><target>b</target><setupCost>7.0</setupCost></link></links></networkStructure></network>
          length|Nodes: ( 2 )~0 1 1~1 2 2~Edges: ( 1 )~0 0 1 7.00 0.1 10
          """)
  void takesCostsFromAnAttributeOnlyWhenAsked(String attribute, String text) {
    ImportOptions options = ImportOptions.random(1, 1);

    assertThat(costs(run(text, options.with(cost(attribute))))).containsExactly(7);
    assertThat(costs(run(text, options))).containsExactly(1);
  }

  @Test
  void eachDirectionAndEachParallelLinkKeepsItsOwnCost() {
    String both = "from,to,km~b,a,5~a,b,2~c,b,3~c,b,4~b,b,NA";
    ImportOptions options = ImportOptions.named("a", "c").with(cost("km"));

    assertThat(edges(run(both, options))).isEqualTo("a>b:2 b>c:3 b>c:4");
    assertThat(edges(run(both, options.withDuplex())))
        .isEqualTo("b>a:5 a>b:2 c>b:3 b>c:3 c>b:4 b>c:4");
  }

  @Test
  void allReceiversAreThoseThatTheSourceReaches() {
    ImportOptions options = ImportOptions.named("a", "c").withAllReceivers();

    assertThat(run("graph { a -- b -- c; x -- y }", options).instance().receivers())
        .containsExactly("b", "c");
  }

  @Test
  void dividesByTheUnitAndRoundsToTheNearest() {
    Imported imported = fromA("from;to;km~a;b;24,9~a;c;25~a;d;0,4~a;e;1e10", "km", "10");

    assertThat(costs(imported)).containsExactly(2, 3, 0, Limits.COST);
    assertThat(imported.instance().note()).endsWith("Costs: km, divided by 10 and rounded.");
    assertThat(warnings).singleElement().asString().contains("1 link with cost 0", "line 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -3|km "-3" is negative.
          2.5|km "2.5" is not a whole number, as a cost must be.
          1000000001|km "1000000001" gives a cost past the limit of 1000000000.
          1e999|km "1e999" gives a cost past the limit of 1000000000.
          inf|km "inf" is not a number
          5k|km "5k" is not in the unit of the first value
          NA|the link from "b" to "c" has no "km"
          """)
  void refusesAValueThatIsNoCost(String value, String message) {
    assertThatThrownBy(() -> fromA("from,to,km~a,b,1~b,c," + value, "km"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("t:3: " + message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "2.5", "1000000001", "1e30"})
  void refusesAnInstanceFilesValueThatIsNoCost(String value) {
    String text =
        "{\"source\": \"a\", \"receivers\": [\"b\"],\n\"edges\": [{\"from\": \"a\", \"to\": \"b\", \"cost\": %s}]}"
            .formatted(value);

    assertThatThrownBy(() -> InstanceJson.parse(text, "t", "t", warnings::add))
        .hasMessageMatching("t:2.*cost.*");
    assertThatThrownBy(() -> run(text, ImportOptions.asExported()))
        .hasMessageMatching("t:2.*cost.*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "5k", "ten"})
  void refusesAUnitThatIsNoPositiveNumber(String unit) {
    assertThatThrownBy(() -> cost("km", unit)).hasMessageStartingWith("--cost-unit: ");
  }

  @Test
  void saysWhatTheFileHasInPlaceOfWhatWasAskedFor() {
    assertThatThrownBy(() -> fromA("from,to,length~a,b,1", "lenght"))
        .hasMessageEndingWith("Did you mean \"length\"?");
    assertThatThrownBy(() -> fromA("from,to,length~a,b,1", "distance"))
        .hasMessageContainingAll("2 of 2 have none", "The links have \"length\".");
    assertThatThrownBy(
            () -> ImportOptions.asExported().with(RateOptions.of(Map.of("cost-unit", "2"))))
        .hasMessageStartingWith("--cost-unit needs");
  }

  /** A degree of a great circle is 111.19 km. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10008|graph { a [lon=0, lat=0]; b [lon=50, lat=90]; a -- b }
          222|graph { a [lon=179, lat=0]; b [lon=-179, lat=0]; a -- b }
          6672|graph { a [lon=10, lat=60]; b [lon=190, lat=60]; a -- b }
          111|NODES (~a ( 7 50 )~b ( 7 51 )~)~LINKS (~L ( a b )~)
          500|NODES (~a ( 0 0 )~b ( 300 400 )~)~LINKS (~L ( a b )~)
          5|graph { a [pos="0,0"]; b [pos="3,4"]; a -- b }
          """)
  void measuresOnTheGlobeOrOnAPlane(int distance, String text) {
    assertThat(costs(fromA(text, "distance"))).containsExactly(distance);
  }

  @Test
  void placesANodeWithoutCoordinatesAmongItsNeighboursAndSaysSo() {
    Imported imported =
        fromA("graph { a [lon=179, lat=0]; b [lon=-179, lat=0]; a -- x -- b }", "distance");

    assertThat(costs(imported)).containsExactly(111, 111);
    assertThat(warnings).singleElement().asString().endsWith("are estimates: \"x\".");
    assertThat(imported.instance().note()).contains("estimated at 1 node without coordinates");
  }

  @Test
  void coordinatesComeBeforeAnAttributeNamedDistance() {
    String text = "graph { a [x=0, y=0]; b [x=0, y=500]; a -- b [distance=9] }";

    assertThat(costs(fromA(text, "distance"))).containsExactly(500);
    assertThat(warnings).singleElement().asString().contains("--cost DISTANCE");
    assertThat(costs(fromA(text, "DISTANCE"))).containsExactly(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"net.json", "net.graphml", "net.dot"})
  void anInstanceKeepsItsCostsThroughEveryFileUnlessTheyAreDropped(String name, @TempDir Path dir) {
    List<Edge> edges =
        List.of(new Edge("s", "a", 2, 0), new Edge("a", "t"), new Edge("a", "t", 1, Limits.COST));
    var instance = new Instance("net", "s", List.of("t"), edges);
    Path file = dir.resolve(name);
    if (name.endsWith(".json")) {
      InstanceJson.write(instance, file);
    } else {
      TopologyExport.write(instance, file);
    }
    Topology read = TopologyFile.read(file, warnings::add);
    ImportOptions options = ImportOptions.asExported();

    assertThat(Importer.run(read, "x", options, warnings::add).instance()).isEqualTo(instance);
    Imported dropped = Importer.run(read, "x", options.with(cost("none")), warnings::add);
    assertThat(costs(dropped)).containsExactly(1, 1, 1);
    assertThat(dropped.instance().note()).endsWith("Costs: 1 for each link.");
    assertThat(warnings).isEmpty();
  }

  private static RateOptions cost(String from, String... unit) {
    return RateOptions.of(
        unit.length == 0 ? Map.of("cost", from) : Map.of("cost", from, "cost-unit", unit[0]));
  }

  private Imported fromA(String text, String cost, String... unit) {
    return run(text, ImportOptions.named("a", "b").with(cost(cost, unit)));
  }

  private Imported run(String text, ImportOptions options) {
    Topology topology =
        TopologyFile.parse(text.replace('~', '\n') + "\n", "t", Optional.empty(), warnings::add);
    return Importer.run(topology, "t", options, warnings::add);
  }

  private static List<Integer> costs(Imported imported) {
    return imported.instance().edges().stream().map(Edge::cost).toList();
  }

  private static String edges(Imported imported) {
    return imported.instance().edges().stream()
        .map(edge -> edge.from() + ">" + edge.to() + ":" + edge.cost())
        .collect(joining(" "));
  }
}
