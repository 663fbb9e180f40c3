package org.layerbench.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

class InstanceReaderTest {
  private static final String CLEAN =
      """
      {"source": "s",
       "receivers": ["t8"],
       "edges": [
        {"from": "s", "to": "hub", "capacity": 2},
        {"from": "hub", "to": "b"},
        {"from": "b", "to": "t8"}]}
      """;

  private final List<String> warnings = new ArrayList<>();

  @Test
  void fillsInWhatIsOptional() {
    List<Edge> edges = List.of(new Edge("s", "hub", 2), new Edge("hub", "b"), new Edge("b", "t8"));
    assertThat(read(CLEAN)).isEqualTo(new Instance("stem", "s", List.of("t8"), edges));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.0", "\"2\"", "\" 2.0 \"", "0.2e1"})
  void takesAWholeNumberInAnyForm(String capacity) {
    assertThat(read(CLEAN.replace("2", capacity))).isEqualTo(read(CLEAN));
  }

  @Test
  void takesNumbersAsNames() {
    assertThat(read(CLEAN.replace("[\"t8\"]", "[8]").replace("t8", "8")).receivers())
        .containsExactly("8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "t8"}]      | "t8"}, {"from": "t8", "to": "hub"}] | 6: the edges form a cycle: hub -> b -> t8 -> hub.
          "to": "b"   | "to": "hub"       | 5: the edges form a cycle: hub -> hub.
          ["t8"]      | ["t9"]            | 2: receiver "t9" is on no edge. Did you mean "t8"?
          ["t8"]      | ["t8", "t8"]      | 2: receiver "t8" is listed twice.
          ["t8"]      | []                | 2: there are no receivers.
          ["t8"]      | "t8"              | 2: "receivers" must be a list in [ ], but is "t8".
          "receivers" | "recievers"       | 2: unknown field "recievers". Did you mean "receivers"?
          "capacity"  | "Capacity"        | 4: unknown field "Capacity". Did you mean "capacity"?
          "source": "s", | ``             | 1: the instance has no "source".
          "source"    | "format": 2, "source"    | 1: the file has format 2
          "source"    | "layers": 5000, "source" | 1: "layers" is 5000, which is past the limit of 1024.
          "source"    | "source": "b", "source"  | 1: field "source" is given twice.
          : 2         | : -2              | 4: the edge from "s" to "hub" has capacity -2, which is negative.
          : 2         | : 2.5             | 4: "capacity" must be a whole number, but is 2.5.
          : 2         | : NaN             | 4: "capacity" must be a number, but is NaN.
          : 2         | : 2000000000      | 4: "capacity" is 2000000000, which is past the limit of 1000000000.
          , "to": "b" | ``                | 5: the edge has no "to".
          "to": "b"   | "to": NaN         | 5: "to" must be text, but is NaN.
          "b"},       | "b"}              | 6: broken JSON at column 4: Unexpected character
          ]}          | ]                 | 7: broken JSON at column 1: the text ends before the document does.
          ]}          | ]} {}             | 6: there is more text after the end
          """)
  void namesTheFileTheLineAndTheCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("net.json:" + message);
  }

  @Test
  void warnsOnceOfAllReceiversThatHaveRateZeroForOneCause() {
    List<Edge> edges = new ArrayList<>(List.of(new Edge("s", "hub", 0)));
    for (int i = 1; i <= 14; i++) {
      edges.add(new Edge(i < 13 ? "hub" : "island", "t" + i));
    }
    List<String> receivers = edges.stream().skip(1).map(Edge::to).toList();
    List<String> said = new ArrayList<>();

    InstanceJson.parse(
        InstanceJson.text(new Instance("net", "s", receivers, edges)), "net", "", said::add);

    assertThat(said)
        .satisfiesExactly(
            warning ->
                assertThat(warning).contains("2 receivers are unreachable", "\"t13\", \"t14\"."),
            warning ->
                assertThat(warning)
                    .contains("12 receivers", "too slow for the first layer", "\"t5\" and 7 more"));
  }

  @Test
  void warnsOfAnUnreachableReceiverAndOfTheSlipThatCausedIt() {
    read(CLEAN.replace("\"from\": \"hub\"", "\"from\": \"Hub \""));
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("net.json:2: receiver \"t8\" is unreachable"),
            warning -> assertThat(warning).contains("\"hub\" and \"Hub \" are read as two nodes"));
  }

  @Test
  void namesTheLimitOnNestingAndOnLength() {
    assertThatThrownBy(() -> read("[".repeat(100_000)))
        .hasMessageEndingWith("nesting limit of 100.");
    assertThatThrownBy(() -> read(CLEAN.replace("2", "9".repeat(2000))))
        .hasMessageEndingWith("number past the limit of 1000 characters.");
  }

  private Instance read(String text) {
    return InstanceJson.parse(text, "net.json", "stem", warnings::add);
  }
}
