package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.SizeLimit;

/** An instance that is past the limit on layers or on links is refused, and no run fails on it. */
class SizeLimitTest {
  private static final String WIDE = "random --nodes 20 --receivers 2 --max-capacity 1000";

  @TempDir private Path home;

  @Test
  void generateWarnsOnceAndItsAdviceWorks() {
    Invocation refused = generate(WIDE + " --count 3", "wide");
    assertThat(refused.exitCode()).isZero();
    assertThat(refused.err().lines())
        .singleElement()
        .asString()
        .contains("and 2 more files", "Set --layers to 1024 or less.");

    assertThat(generate(WIDE + " --layers 1024", "fits").err()).isEmpty();
    assertThat(Invocation.of("compare", home.resolve("fits"), "-a", "min-req").exitCode()).isZero();
  }

  @Test
  void theAdviceIsTheMostLayersWithinBothLimits() {
    Instance path = path(Layers.unlimited());

    assertThat(SizeLimit.passedBy(path).orElseThrow().layersThatFit()).isEqualTo(800);
    assertThat(SizeLimit.passedBy(path.withLayers(Layers.upTo(800)))).isEmpty();
    assertThat(SizeLimit.passedBy(path.withLayers(Layers.upTo(801)))).isPresent();
    assertThat(SizeLimit.passedBy(path(Layers.withRates(List.of(801)))).orElseThrow().message())
        .contains("larger unit")
        .doesNotContain("Set");
  }

  @Test
  void compareRefusesTheFileAndGoesOnWithTheOthers() {
    generate("butterflies", "nets");
    InstanceJson.write(path(Layers.upTo(1000)), home.resolve("nets/long.json"));

    Invocation run =
        Invocation.of("compare", home.resolve("nets"), "-a", "min-req", "--format", "csv");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("long.json: a code could use 12500000 links");
    assertThat(run.out().lines()).hasSize(2);
  }

  @Test
  void aStudyNamesWhatItRefusedAndDoesNotTryItAgain() throws IOException {
    InstanceJson.write(path(Layers.upTo(1000)), home.resolve("nets/long.json"));
    Path spec =
        Files.writeString(
            home.resolve("spec.json"),
            """
            {"algorithms": ["min-req"], "runs": 2, "sweeps": [
              {"name": "files", "folder": "nets", "figures": []},
              {"name": "c", "family": "random", "figures": [],
               "parameters": {"nodes": 20, "receivers": 2, "max-capacity": [2, 100000]}}]}""");
    Path study = home.resolve("study");

    Invocation run = Invocation.of("study", "run", spec, "-o", study);

    String[] named = {"Refused", "files/long", "c/max-capacity=100000/1, c/max-capacity=100000/2"};
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains(named).contains("2 rows");
    assertThat(Files.readString(study.resolve("report.html"))).contains(named);
    assertThat(Invocation.of("study", "run", spec, "-o", study, "--check").out())
        .startsWith("0 rows");
  }

  /** 12,500 edges of 2,000 links each. */
  private static Instance path(Layers layers) {
    List<Edge> edges =
        IntStream.range(0, 12_500).mapToObj(i -> new Edge("n" + i, "n" + (i + 1), 2000)).toList();
    return new Instance("long", "n0", List.of("n12500"), edges, layers);
  }

  private Invocation generate(String options, String folder) {
    Stream<String> words = Stream.of(("generate " + options + " -o").split(" "));
    return Invocation.of(Stream.concat(words, Stream.of(home.resolve(folder))).toArray());
  }
}
