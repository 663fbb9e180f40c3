package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who gets which bit rate, and why, in each format of {@code compare} and in a study. */
class ByReceiverTest {
  /** Both ways to t lead past a receiver that has room for one layer. */
  private static final String FORK =
      """
      {"name": "fork", "source": "s", "receivers": ["=a<b>", "b", "t", "near"],
       "layerRates": [1, 1], "bitRates": [500000, 500000],
       "edges": [{"from": "s", "to": "u"}, {"from": "s", "to": "v"}, {"from": "u", "to": "=a<b>"},
         {"from": "v", "to": "b"}, {"from": "u", "to": "t"}, {"from": "v", "to": "t"},
         {"from": "s", "to": "near", "capacity": 20000}]}""";

  private static final String ONE_LAYER = "{\"links\": [{\"link\": 6, \"layers\": [1, 1]}]}";

  @TempDir Path folder;
  private Path fork;

  @BeforeEach
  void writeInstance() throws IOException {
    fork =
        Files.writeString(Files.createDirectory(folder.resolve("nets")).resolve("fork.json"), FORK);
  }

  @Test
  void theCsvHasARowForEachAlgorithmAndReceiver() {
    assertThat(rows(fork, "-a", "exact"))
        .map(row -> cells(row, "receiver", "rate", "bit_rate", "limit", "links", "held_by"))
        .containsExactly(
            "'=a<b>|1|500000|capacity|u -> =a<b>|",
            "b|1|500000|capacity|v -> b|",
            "t|1|500000|code|s -> u; s -> v|'=a<b>; b",
            "near|2|1000000|stream||");
    Path butterfly = Invocation.ROOT.resolve("instances/samples/butterfly.json");
    assertThat(rows(butterfly, "-a", "exact,routing"))
        .hasSize(4)
        .allMatch(row -> row.get("bit_rate").isEmpty() && !row.get("limit").equals("stream"));
  }

  @Test
  void aFailedRunDeliversNothing() throws IOException {
    assertThat(rows(fork, "--command", "mine=false", "-a", "mine"))
        .map(row -> cells(row, "algorithm", "rate", "bit_rate", "limit", "reason"))
        .hasSize(4)
        .containsOnly("mine|0|0|code|the run failed");
    Path other =
        Files.writeString(fork.resolveSibling("other.json"), FORK.replace("fork", "other"));
    String program = "mine=sh -c 'grep -q other && exit 1; echo \"$0\"' '" + ONE_LAYER + "'";
    assertThat(
            Invocation.of("compare", fork, other, "--command", program, "-a", "mine", "--summary")
                .out())
        .as("500 kbit/s for one of four receivers, on one of two instances")
        .containsPattern("0\\.125 +0\\.063 ");
  }

  @Test
  void theTextAndTheJsonSayTheSame() throws IOException {
    assertThat(Invocation.of("compare", fork, "-a", "exact", "--by-receiver").out())
        .contains("a stream of 1 Mbit/s", "1 = 500 kbit/s, 2 = 1 Mbit/s", "mean Mbit/s", "0.625")
        .containsPattern("exact +t +500 kbit/s +1 +2 +code +s -> u, s -> v are held to layer 1");
    JsonNode result =
        new ObjectMapper()
            .readTree(
                Invocation.of("compare", fork, "-a", "exact", "--by-receiver", "--format", "json")
                    .out());
    JsonNode t = result.at("/instances/0/results/0/receivers/2");
    assertThat(t.get("bitRate").asLong()).isEqualTo(500_000);
    assertThat(t.at("/links/1/to").asText()).isEqualTo("v");
    assertThat(t.at("/heldBy/1").asText()).isEqualTo("b");
    assertThat(result.at("/instances/0/bitRates/1").asLong()).isEqualTo(500_000);
  }

  @Test
  void eachOfTwoInstancesThatDifferOnlyInOrderGetsItsOwnRows() throws IOException {
    Files.writeString(
        fork.resolveSibling("turned.json"), FORK.replace("\"=a<b>\", \"b\",", "\"b\", \"=a<b>\","));
    for (String algorithm : List.of("min-req", "mine")) {
      assertThat(rows(fork.getParent(), "--command", "mine=false", "-a", algorithm))
          .map(row -> row.get("receiver"))
          .containsExactly("'=a<b>", "b", "t", "near", "b", "'=a<b>", "t", "near");
    }
  }

  @Test
  void heardComesAfterTheOtherColumnsAndIsInTheJson() throws IOException {
    Path old =
        Files.writeString(folder.resolve("old.csv"), "instance,algorithm,status,sorted_rates\n");
    assertThat(
            Invocation.of(
                    "compare",
                    fork,
                    "-a",
                    "exact",
                    "--by-receiver",
                    "--format",
                    "csv",
                    "--baseline",
                    old)
                .out())
        .contains(",reason,change,heard\n")
        .endsWith(",new,2\n");
    assertThat(
            Invocation.of("compare", fork, "-a", "exact", "--by-receiver", "--format", "json")
                .out())
        .containsOnlyOnce("\"heard\": 2");
  }

  @Test
  void inATerminalReceiversWithTheSameReasonShareALine() throws IOException {
    Files.writeString(
        fork,
        FORK.replace("\"near\"]", "\"near\", \"w\"]")
            .replace(
                "\"edges\": [",
                "\"edges\": [{\"from\": \"u\", \"to\": \"w\"}, {\"from\": \"v\", \"to\": \"w\"}, "));
    assertThat(Invocation.of("compare", fork, "-a", "min-req", "--by-receiver").out())
        .containsOnlyOnce("held to")
        .containsPattern("min-req +t, w +500 kbit/s .* by =a<b>, b, t, w;");
  }

  @Test
  void aPageShowsTheFirstInstancesAndSaysWhereTheRestAre() throws IOException {
    for (int i = 0; i < 24; i++) {
      Files.copy(fork, fork.resolveSibling(i + ".json"));
    }
    Object[] page = {
      "compare", fork.getParent(), "-a", "min-req", "--by-receiver", "--format", "html"
    };
    assertThat(Invocation.of(page).out())
        .contains("the first 80 of 100 rows, from 20 of 25 instances", "receivers-20.csv")
        .doesNotContain("receivers-21");
    assertThat(rows(fork.getParent(), "-a", "min-req")).hasSize(100);
    Invocation.of(Stream.concat(Stream.of(page), Stream.of("--save-figures", folder)).toArray());
    assertThat(folder.resolve("tables/receivers-25.csv")).content().hasLineCount(5);
  }

  @Test
  void aReportExplainsItsWorstCases() {
    String html =
        Invocation.of(
                "compare",
                fork,
                "--command",
                "idle=echo '{\"links\": []}'",
                "-a",
                "idle,exact",
                "--format",
                "html")
            .out();
    assertThat(html)
        .contains("What limits each receiver", "would give it layer 1", "=a&lt;b&gt;")
        .doesNotContain("<b>", "by receiver");
    assertThat(
            Invocation.of("compare", fork, "-a", "exact", "--format", "html", "--by-receiver")
                .out())
        .contains("fork: by receiver", "held to layer 1");
  }

  @Test
  void aStudyKeepsTheBitRatesInItsRows() throws IOException {
    String text =
        "{\"algorithms\": [\"exact\"], \"sweeps\": [{\"folder\": \"nets\", \"figures\": []}]}";
    Path study = folder.resolve("study");
    Invocation.of(
        "study", "run", Files.writeString(folder.resolve("spec.json"), text), "-o", study);
    assertThat(Invocation.of("study", "report", study).out()).contains("mean Mbit/s", "0.625");
  }

  private static List<Map<String, String>> rows(Path instance, String... options) {
    Stream<Object> start = Stream.of("compare", instance, "--by-receiver", "--format", "csv");
    return Csv.rows(Invocation.of(Stream.concat(start, Stream.of(options)).toArray()).out());
  }

  private static String cells(Map<String, String> row, String... columns) {
    return Stream.of(columns).map(row::get).collect(Collectors.joining("|"));
  }
}
