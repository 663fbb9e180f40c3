package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.study.Study;

/** Costs from the command line and from specs. */
class EdgeCostsTest {
  private static final String LINKS = "from,to,km\na,b,120.4\nb,c,36\n";

  @TempDir private Path home;

  @Test
  void importAdvisesAUnitThatWorks() throws IOException {
    Path links = Files.writeString(home.resolve("links.csv"), LINKS);
    Path out = home.resolve("net.json");

    Invocation refused =
        Invocation.of("import", links, "--all-receivers", "--cost", "km", "-o", out);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("links.csv:2: km \"120.4\"", "--cost-unit, such as 1");
    assertThat(out).doesNotExist();

    Invocation done =
        Invocation.of(
            "import", links, "--all-receivers", "--cost", "km", "--cost-unit", 1, "-o", out);
    assertThat(done.out()).contains("costs: km, rounded");
    assertThat(InstanceJson.read(out).edges()).map(Edge::cost).containsExactly(120, 36);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "0", "2.5", "1000000001", "99999999999"})
  void aLargestCostThatIsNoneIsRefusedEverywhere(String cost) throws IOException {
    Path links = Files.writeString(home.resolve("links.csv"), LINKS);
    for (Invocation run :
        List.of(
            Invocation.of("generate", "butterflies", "--max-cost", cost, "-o", home.resolve("g")),
            Invocation.of(
                "generate", "vertex-cover", links, "--max-cost", cost, "-o", home.resolve("g")),
            study("{'family': 'butterflies', 'parameters': {'max-cost': " + cost + "}}"))) {
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).startsWith("error: ").contains("max-cost");
    }
    assertThat(home.resolve("g")).doesNotExist();
  }

  @Test
  void aStudyGainsCostsAndLayersOnTheNetworksThatItHas() throws IOException {
    String sweep =
        "{'name': 'r', 'family': 'random', 'figures': [], 'parameters': {'nodes': 20, 'receivers': 3%s}}";
    study(sweep.formatted(""));
    Instance before = stored("r/1");

    String layered = sweep.replace("'r'", "'l'").formatted(", 'layers': 2");
    Invocation extended = study(sweep.formatted(", 'max-cost': [1, 9]") + ", " + layered);

    assertThat(extended.out()).as(extended.err()).contains("3 rows");
    assertThat(stored("r/max-cost=1/1").edges()).isEqualTo(before.edges());
    assertThat(stored("r/max-cost=9/1").hasCosts()).isTrue();
    assertThat(stored("r/max-cost=9/1").edges())
        .map(edge -> edge.withCost(1))
        .isEqualTo(before.edges());
    assertThat(stored("l/1").edges()).isEqualTo(before.edges());
    assertThat(stored("l/1").layers().count()).isEqualTo(2);
  }

  @Test
  void aSweepOfTopologiesStoresItsRuleForCosts() throws IOException {
    Files.writeString(Files.createDirectory(home.resolve("maps")).resolve("links.csv"), LINKS);
    String sweep =
        "{'topologies': 'maps', 'figures': [], 'parameters': {'receivers': 2}, 'import': {'cost': 'km', 'costUnit': %s}}";

    assertThat(study(sweep.formatted(-1)).err()).contains("\"costUnit\": \"-1\" is negative");
    assertThat(study(sweep.formatted(0.1)).exitCode()).isZero();
    assertThat(stored("maps/links.csv/1").edges()).map(Edge::cost).containsExactly(1204, 360);
    assertThat(study(sweep.formatted("1e-1")).exitCode()).isZero();
    assertThat(study(sweep.formatted(10)).err()).contains("a different spec");
  }

  /** Sweeps are written with ' for ". */
  private Invocation study(String sweeps) throws IOException {
    String spec = "{'algorithms': ['min-req'], 'runs': 1, 'sweeps': [" + sweeps + "]}";
    Path file = Files.writeString(home.resolve("spec.json"), spec.replace('\'', '"'));
    return Invocation.of("study", "run", file, "-o", home.resolve("study"));
  }

  private Instance stored(String name) {
    return new Study(home.resolve("study"), warning -> {}).instance(name);
  }
}
