package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;

class ExportModelCommandTest {
  private static final Path SAMPLES = Invocation.ROOT.resolve("instances/samples");
  private static final Path BUTTERFLY = SAMPLES.resolve("butterfly.json");

  @TempDir private Path folder;

  @Test
  void theManualsScriptTurnsGlpksAnswerIntoTheOptimum() throws Exception {
    assertGlpkGivesOptimalLabels(Invocation.ROOT.resolve("instances/cases/tight-12-01.json"));
  }

  @Test
  void itDoesSoOnADuplexBackboneWithAStream() throws Exception {
    Path video = folder.resolve("video.json");
    Invocation.of(
        "import",
        SAMPLES.resolve("topologies/woodland.graphml"),
        "--source=Hazel",
        "--all-receivers",
        "--duplex",
        "--stream=500k,1.5M,4M",
        "--share=0.05",
        "-o",
        video);
    assertThat(InstanceJson.read(video).hasCycles()).isTrue();
    assertGlpkGivesOptimalLabels(video);
  }

  private void assertGlpkGivesOptimalLabels(Path file) throws Exception {
    assumeTrue(
        Stream.of("glpsol", "python3").allMatch(name -> Programs.onPath(name).isPresent()),
        "glpsol or python3 is not installed");
    Matcher script =
        Pattern.compile("(?s)`answer\\.py`:\\s+```python\n(.*?)```")
            .matcher(Files.readString(Invocation.ROOT.resolve("docs/own-algorithm.md")));
    assertThat(script.find()).isTrue();
    Path labels = folder.resolve("labels.json");

    assertThat(Invocation.of("export-model", file, "-o", folder.resolve("m.lp")).exitCode())
        .isZero();
    run(new ProcessBuilder("glpsol", "--lp", "m.lp", "-o", "m.txt"), folder.resolve("log"));
    run(
        new ProcessBuilder("python3", "-c", script.group(1))
            .redirectInput(folder.resolve("m.txt").toFile()),
        labels);

    assertThat(Invocation.of("verify", file, labels).out()).contains("verified");
    Instance instance = InstanceJson.read(file);
    Rates optimum = Solution.solve(new Exact(Goal.FAIR), instance, Settings.unlimited()).rates();
    Rates found = SolutionJson.read(labels, warning -> {}).check(instance).rates();
    assertThat(found.compareFairness(optimum)).as("%s against %s", found, optimum).isZero();
  }

  private void run(ProcessBuilder program, Path output) throws Exception {
    assertThat(program.directory(folder.toFile()).redirectOutput(output.toFile()).start().waitFor())
        .isZero();
  }

  @Test
  void aFolderGetsAModelForEachInstanceThatHasOne() throws IOException {
    Path nets = Files.createDirectory(folder.resolve("nets"));
    Files.copy(BUTTERFLY, nets.resolve("a.json"));
    Files.copy(BUTTERFLY, nets.resolve("b.json"));
    String line =
        "{\"source\": \"s\", \"receivers\": [\"t\"],"
            + " \"edges\": [{\"from\": \"s\", \"to\": \"t\", \"capacity\": %s}]}";
    Files.writeString(nets.resolve("cut.json"), line.formatted(0));
    Files.writeString(nets.resolve("line.json"), line.formatted(2));
    Path models = folder.resolve("models");

    Invocation run =
        Invocation.of("export-model", nets, "-a", "exact-routing", "--format", "mps", "-o", models);

    assertThat(models.toFile().list()).containsExactlyInAnyOrder("butterfly.mps", "line.mps");
    assertThat(models.resolve("line.mps")).content().contains("among routings", "ENDATA");
    assertThat(run.err())
        .contains("b.json: its model would replace that of", "cut: no receiver can get a layer");
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          . | out | --level=1 | needs --format lp or --format mps
          butterfly.json | out.lp | --format=mps | does not fit --format mps
          butterfly.json | out.lp | -a=exact-routing --reduced | has no reduced model
          butterfly.json | out.lp | -a=routing | exact-routing or exact-intra-layer
          """)
  void optionsThatDoNotFitAreRefused(String input, String output, String options, String message) {
    Stream<Object> files =
        Stream.of("export-model", SAMPLES.resolve(input), "-o", folder.resolve(output));
    Invocation run = Invocation.of(Stream.concat(files, Stream.of(options.split(" "))).toArray());
    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }
}
