package org.layerbench.topology;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;

/** What holds for every format. */
class TopologyFileTest {
  private static final String HOUSES = "org.layerbench.topology.Reading#houses";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "graphml,GRAPHML",
    "gml,GML",
    "dot,DOT",
    "json,JSON",
    "sndlib,SNDLIB",
    "xml,SNDLIB_XML",
    "brite,BRITE",
    "intra,ROCKETFUEL",
    "cch,ROCKETFUEL",
    "clq,DIMACS",
    "gr,DIMACS",
    "metis,METIS",
    "mtx,MATRIX_MARKET",
    "csv,CSV",
    "edges,EDGE_LIST",
    "net,PAJEK",
    "inet,INET",
    "adjlist,ADJACENCY_LIST",
    "matrix,ADJACENCY_MATRIX"
  })
  void tellsTheFormatFromTheContentAndReadsTheSameGraph(String extension, TopologyFormat format) {
    Reading house = Reading.of(Reading.house(extension));
    Topology topology = house.topology();
    assertThat(topology.format()).isEqualTo(format);
    assertThat(house.warnings()).isEmpty();
    assertThat(topology.ids()).hasSize(5);
    assertThat(
            IntStream.range(0, topology.linkCount())
                .map(link -> (1 << topology.from(link)) + (1 << topology.to(link)))
                .distinct())
        .containsExactlyInAnyOrder(0b11, 0b101, 0b110, 0b1010, 0b10100, 0b11000);
  }

  @ParameterizedTest
  @MethodSource(HOUSES)
  void readsTheFileAsPeopleSaveIt(String extension) throws IOException {
    String text = Reading.house(extension);
    List<byte[]> variants =
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_16LE),
            text.getBytes(UTF_16BE),
            text.getBytes(Charset.forName("windows-1252")),
            text.replace("\n", "\r\n").getBytes(UTF_8),
            text.replace("\n", "\r").getBytes(UTF_8),
            text.strip().getBytes(UTF_8),
            ("\n \n" + text.replace("\n", " \n\n")).getBytes(UTF_8),
            text.replace("\n", "\n\t ").getBytes(UTF_8));
    for (byte[] bytes : variants) {
      Topology read = TopologyFile.read(Files.write(folder.resolve("net"), bytes), warning -> {});
      assertThat(new Reading(read, List.of()).links()).isEqualTo(Reading.of(text).links());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gml", "sndlib", "brite", "intra", "clq", "gr", "metis", "mtx", "csv", "edges"})
  void passesOverATitle(String extension) {
    String text = Reading.house(extension);
    for (String title : List.of("House", "The house", "Links from Oslo to Lima, 2024")) {
      assertThat(Reading.of(title + "\n\n" + text).links()).isEqualTo(Reading.of(text).links());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gml", "dot", "sndlib", "brite", "clq", "gr", "mtx", "csv"})
  void takesAnyLetterCase(String extension) {
    String text = Reading.house(extension);
    String links = Reading.of(text).links();
    assertThat(Reading.of(text.toUpperCase(Locale.ROOT)).links()).isEqualToIgnoringCase(links);
    assertThat(Reading.of(text.toLowerCase(Locale.ROOT)).links()).isEqualToIgnoringCase(links);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p edge 1000000000 1\ne 1 2",
        "p td 99999999999999999999999 1\n1 2",
        "p edge 2 2000000000\ne 1 2",
        "%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 1\n1 2",
        "1000000000 1000000000 1\n1 2",
        "1000000000 1\n2\n1",
        "1000000000 2 0\n2 3\n1\n1",
        "1000000000 3 0\n2 3\n1 3\n1 2",
        "1000000000 3 0",
        "1000000000 2\n1 2\n2 3",
        "Nodes: ( 1000000000 )\n0 1 1"
      })
  void refusesAHeaderThatClaimsTooMuch(String text) {
    assertThatThrownBy(() -> Reading.of(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching("net:\\d: .*past the limit of \\d000000 (nodes|edges)\\.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"<graphml>|<a>", "graph [|'a [ '", "graph {|{", "{\"graph\":|[", "{\"nodes\":[|["})
  void refusesDeepNesting(String start, String level) {
    assertThatThrownBy(() -> Reading.of(start + level.repeat(100_000)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nesting limit of " + Limits.NESTING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<graphml><graph><node id='a'><data key='Longitude'>1.5</data><data key='Latitude'>-2</data></node></graph></graphml>|longitude|latitude",
        "<network><nodes coordinatesType='geographical'><node id='a'><coordinates><x>1.5</x><y>-2</y></coordinates></node></nodes></network>|longitude|latitude",
        "graph [ node [ id 1 lon 1.5 lat -2 ] ]|longitude|latitude",
        "graph [ node [ id 1 graphics [ x 1.5 y -2 w 9 ] ] ]|x|y",
        "graph [ node [ id 1 pos 1.5 pos -2 ] ]|x|y",
        "graph { a [pos=\"1.5,-2!\"] }|x|y",
        "{\"nodes\": [{\"id\": 1, \"pos\": [1.5, -2]}], \"links\": []}|x|y",
        "{\"elements\": {\"nodes\": [{\"data\": {\"id\": 1}, \"position\": {\"x\": 1.5, \"y\": -2}}], \"edges\": []}}|x|y",
        "NODES (~a ( 1.5 -2 )~)~LINKS (~)|x|y",
        "Nodes: (1)~0 1.5 -2~Edges: (0)|x|y",
        "*Vertices 1~1 \"a b\" 1.5 -2|x|y",
        "2 1~0 1.5 -2~1 3 4~0 1 1|x|y"
      })
  void keepsWhereANodeIs(String text, String xName, String yName) {
    Topology topology = Reading.of(text.replace('~', '\n')).topology();
    assertThat(topology.nodeAttribute(0, xName)).contains("1.5");
    assertThat(topology.nodeAttribute(0, yName)).contains("-2");
  }

  @Test
  void aStatedFormatDecidesWhatIsAmbiguous() {
    String square = "0 1 5\n2 0 3\n1 2 0\n";
    Reading matrix = Reading.of(square, TopologyFormat.ADJACENCY_MATRIX);
    assertThat(matrix.links()).isEqualTo("1>2 1>3 2>1 2>3 3>1 3>2");
    assertThat(matrix.topology().attribute(1, "value")).contains("5");
    assertThat(Reading.of(square, TopologyFormat.EDGE_LIST).links()).isEqualTo("0-1 2-0 1-2");

    String uneven = "1 2 3\n2 3\n";
    for (String counts : List.of("", "3 3\n")) {
      assertThat(Reading.of(counts + uneven, TopologyFormat.ADJACENCY_LIST).links())
          .isEqualTo("1-2 1-3 2-3");
    }
    Reading links = Reading.of(uneven, TopologyFormat.EDGE_LIST);
    assertThat(links.links()).isEqualTo("1-2 2-3");
    assertThat(links.warnings()).singleElement().asString().contains("differ in width");
    assertThatThrownBy(() -> Reading.of("0,1,1\n1,0,1\n1,1,0\n", TopologyFormat.CSV))
        .hasMessageContaining("--input-format adjacency-matrix");
  }

  @Test
  void aStatedFormatOverridesTheGuess() {
    String text = "3 2\n1 2\n1 3\n";
    assertThat(Reading.of(text).links()).isEqualTo("1-2 1-3");
    Topology edges =
        TopologyFile.parse(text, "net", Optional.of(TopologyFormat.EDGE_LIST), w -> {});
    assertThat(edges.linkCount()).isEqualTo(3);
  }
}
