package org.layerbench.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.layerbench.cover.GraphFile;
import org.layerbench.importer.ImportOptions;
import org.layerbench.importer.Importer;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/** Damaged files end in a result, or in one line that names the file. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("layerbench.mutations", 300);
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          "\n",
          " ",
          "\t",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "(",
          ")",
          ",",
          ";",
          "\\",
          "#",
          "%",
          "&#99999999;",
          "-1",
          "0",
          "1e999999999",
          "2000000000",
          "99999999999999999999",
          ".",
          "null",
          "NaN",
          "\"\"",
          "é",
          "->",
          "=",
          "/*",
          "%s");

  @ParameterizedTest
  @MethodSource("org.layerbench.topology.Reading#houses")
  void everyFormat(String extension) {
    assertThat(refusals(Reading.house(extension), ROUNDS, text -> use(text, Optional.empty())))
        .isBetween(1, ROUNDS - 1);
  }

  @ParameterizedTest
  @EnumSource
  void everyReaderOnEveryQuirk(TopologyFormat format) {
    int refused = 0;
    for (Named<String> quirk : QuirksTest.cases()) {
      String text = quirk.getPayload().split("(?m)^=> ")[0].replace("␉", "\t");
      refused += refusals(text, ROUNDS / 50, damaged -> use(damaged, Optional.of(format)));
    }
    assertThat(refused).isPositive();
  }

  @Test
  void instanceFile() {
    String instance =
        """
        {"format": 1, "name": "demo", "note": "", "source": "s", "receivers": ["t", "a"],
         "layers": 2, "layerRates": [1, 2],
         "edges": [{"from": "s", "to": "a", "capacity": 3},
          {"from": "a", "to": "t"},
          {"from": "s", "to": "t"}]}
        """;
    assertThat(
            refusals(instance, 5 * ROUNDS, text -> InstanceJson.parse(text, "net", "x", w -> {})))
        .isBetween(1, 5 * ROUNDS - 1);
    assertThat(refusals(instance, ROUNDS, text -> use(text, Optional.empty()))).isPositive();
  }

  @Test
  void solutionFile() {
    String solution =
        """
        {"format": 1, "instance": "demo", "algorithm": "exact", "status": "optimal",
         "seconds": 0.02, "interiorDecoding": false, "rates": {"t": 1}, "maxFlow": {"t": 1},
         "links": [{"link": 0, "layers": [1, 1]},
          {"link": 2, "inputs": [0]}]}
        """;
    assertThat(refusals(solution, 5 * ROUNDS, text -> SolutionJson.parse(text, "net")))
        .isBetween(1, 5 * ROUNDS - 1);
  }

  private static void use(String text, Optional<TopologyFormat> format) {
    Topology topology = TopologyFile.parse(text, "net", format, warning -> {});
    if (topology.ids().size() < 1000) {
      GraphFile.graph(topology, warning -> {});
      Importer.run(topology, "x", ImportOptions.random(1, 1), warning -> {});
    }
  }

  private static int refusals(String text, int rounds, Consumer<String> reader) {
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      byte[] bytes = damage(text, Seeds.random(Seeds.derive(text.hashCode(), seed)));
      try {
        reader.accept(TextFile.decode(bytes, "net", warning -> {}));
      } catch (BadInputException e) {
        assertThat(e.getMessage())
            .matches("net(:[1-9]\\d*)?: [^\\n]{10,600}")
            .doesNotContain("Exception", "com.fasterxml", "java.");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + ":\n" + new String(bytes, UTF_8), e);
      }
    }
    return refused;
  }

  private static byte[] damage(String original, Random random) {
    var text = new StringBuilder(original);
    for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + 1 + random.nextInt(12));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.setLength(from);
        case 2 -> text.insert(from, splinter);
        case 3 -> text.replace(from, from + 1, splinter);
        case 4 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        default -> {
          List<String> lines = new ArrayList<>(text.toString().lines().toList());
          lines.set(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
          text = new StringBuilder(String.join("\n", lines));
        }
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(5) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }
}
