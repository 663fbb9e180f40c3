package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.ilp.NativeLibrary;
import org.layerbench.ilp.ProgramFormat;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;

class ModelExportTest {
  private static final List<ExactBaseline> BASELINES =
      List.of(new ExactBaseline(CodeClass.ROUTING), new ExactBaseline(CodeClass.INTRA_LAYER));

  private static Instance known(String name) {
    return InstanceJson.read(ExactTest.CASES.resolve(name + ".json"));
  }

  private static long optimum(ModelExport export, Goal goal, Instance instance) {
    return export.objective(
        Solution.solve(new Exact(goal), instance, Settings.unlimited()).rates());
  }

  @Test
  void scipReadsTheMpsFileAndFindsTheSameOptimum() {
    NativeLibrary.load();
    for (String name : List.of("butterfly", "tight-12-01", "tight-18-05", "tight-24-10")) {
      for (Goal goal : Goal.values()) {
        Instance instance = known(name);
        var export = new ModelExport(instance, goal, name.contains("18"));
        var model = new ModelBuilder();
        assertThat(model.importFromMpsString(export.write(ProgramFormat.MPS))).isTrue();
        var scip = new ModelSolver("scip");
        assertThat(scip.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
        assertThat(-Math.round(scip.getObjectiveValue()))
            .as("%s on %s", goal, name)
            .isEqualTo(optimum(export, goal, instance));
      }
    }
  }

  /** OR-Tools has no reader for CPLEX LP. */
  private static void assertGlpkFinds(long optimum, ModelExport export, Path folder)
      throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "glpsol"))),
        "glpsol is not installed");
    Files.writeString(folder.resolve("model.lp"), export.write(ProgramFormat.LP));
    Process glpk =
        new ProcessBuilder("glpsol", "--lp", "model.lp", "-o", "answer")
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(glpk.waitFor()).isZero();
    assertThat(folder.resolve("answer"))
        .content()
        .contains("INTEGER OPTIMAL", "worth = " + optimum + " (MAX");
  }

  @Test
  void glpkReadsTheLpFileAndFindsTheSameOptimum(@TempDir Path folder) throws Exception {
    for (Goal goal : Goal.values()) {
      Instance instance = known("tight-12-01");
      var export = new ModelExport(instance, goal, false);
      assertGlpkFinds(optimum(export, goal, instance), export, folder);
    }
  }

  @Test
  void glpkFindsTheFairOptimumOneLevelAtATime(@TempDir Path folder) throws Exception {
    for (String name : List.of("butterfly", "tight-12-01", "tight-18-05")) {
      for (Goal goal : List.of(Goal.FAIR, Goal.DECODING)) {
        Instance instance = known(name);
        Rates fairest = Solution.solve(new Exact(goal), instance, Settings.unlimited()).rates();
        List<Integer> held = new ArrayList<>();
        for (int level = 1; level <= Collections.max(instance.maxLayers()); level++) {
          var export = ModelExport.ofLevel(instance, goal, name.contains("18"), level, held);
          assertGlpkFinds(fairest.countAtLeast(level), export, folder);
          held.add(fairest.countAtLeast(level));
        }
      }
    }
  }

  /** Networks with capacities and relaying receivers, and some in which receivers conflict. */
  private static List<Instance> smallNetworksWithCycles(int count) {
    var irregular = new IrregularNetworks(9, false);
    Stream<Instance> varied =
        IntStream.iterate(0, seed -> seed + 1)
            .mapToObj(
                seed ->
                    new CyclicNetworks(irregular)
                        .generate(seed)
                        .withLayers(
                            seed % 3 == 0 ? Layers.withRates(List.of(1, 2)) : Layers.upTo(3)))
            .filter(network -> network.hasCycles() && Collections.max(network.maxLayers()) > 1);
    Stream<Instance> tight =
        IntStream.iterate(0, seed -> seed + 1)
            .mapToObj(ModelExportTest::tightCaseWithEdgesBack)
            .filter(Instance::hasCycles);
    return Stream.concat(varied.limit(count), tight.limit(count)).toList();
  }

  private static Instance tightCaseWithEdgesBack(int seed) {
    Instance acyclic = known("tight-12-0" + (1 + seed % 3));
    Random random = Seeds.random(seed);
    List<Edge> edges = new ArrayList<>(acyclic.edges());
    acyclic.edges().stream()
        .filter(edge -> random.nextInt(8) == 0)
        .forEach(edge -> edges.add(new Edge(edge.to(), edge.from())));
    return new Instance(
        "back-" + seed, acyclic.source(), acyclic.receivers(), edges, Layers.upTo(3), true);
  }

  @Test
  void glpkFindsEachExactAlgorithmsOptimumOnNetworksWithCycles(@TempDir Path folder)
      throws Exception {
    int belowMaxFlow = 0;
    for (Instance instance : smallNetworksWithCycles(8)) {
      for (Goal goal : List.of(Goal.FAIR, Goal.SUM)) {
        var plain = new ModelExport(instance, goal, false);
        long optimum = optimum(plain, goal, instance);
        assertGlpkFinds(optimum, plain, folder);
        assertGlpkFinds(optimum, new ModelExport(instance, goal, true), folder);
        belowMaxFlow += optimum < plain.objective(new Rates(instance.maxLayers())) ? 1 : 0;
      }
      for (ExactBaseline baseline : BASELINES) {
        var export = new ModelExport(instance, baseline);
        Rates fairest = Solution.solve(baseline, instance, Settings.unlimited()).rates();
        assertGlpkFinds(export.objective(fairest), export, folder);
      }
    }
    assertThat(belowMaxFlow).isGreaterThan(3);
  }

  /** On the butterfly with one layer of two units, no routing serves both receivers. */
  @Test
  void aBaselinesModelIsSureOfNoFloor(@TempDir Path folder) throws Exception {
    Instance wide = known("butterfly").withLayers(Layers.withRates(List.of(2)));
    assertGlpkFinds(1, new ModelExport(wide, BASELINES.get(0)), folder);
    assertGlpkFinds(2, new ModelExport(wide, BASELINES.get(1)), folder);
    Instance butterfly = known("butterfly");
    assertGlpkFinds(1, ModelExport.ofLevel(butterfly, BASELINES.get(0), 2, List.of(2)), folder);
    assertThatThrownBy(() -> ModelExport.ofLevel(butterfly, BASELINES.get(0), 2, List.of()))
        .hasMessageContaining("level 2 needs 1 count");
  }

  @Test
  void decodingInsideHasNoModelWithCycles() {
    Instance instance = smallNetworksWithCycles(1).get(0);
    assertThatThrownBy(() -> new ModelExport(instance, Goal.DECODING, false))
        .hasMessageContaining("the model of exact-decoding needs an acyclic one");
  }

  @Test
  void aLevelNeedsACountThatCanBeMetForEachLayerBelowIt() {
    assertThatThrownBy(() -> ModelExport.ofLevel(star(8), Goal.FAIR, false, 3, List.of()))
        .hasMessageContaining("level 3 needs 2 counts");
    assertThatThrownBy(() -> ModelExport.ofLevel(star(8), Goal.FAIR, false, 3, List.of(8, 8)))
        .hasMessageContaining("layer 2 is 8, but the max-flows allow only 0 to 7");
    assertThatThrownBy(() -> ModelExport.ofLevel(star(8), Goal.FAIR, false, 9, List.of()))
        .hasMessageContaining("no level 9");
  }

  @Test
  void warnsOfWeightsFromTenThousandOnButNotOfOneLevel() {
    List<String> warnings = new ArrayList<>();
    new ModelExport(star(7), Goal.FAIR, false).warn(warnings::add);
    ModelExport.ofLevel(star(40), Goal.FAIR, false, 2, List.of()).warn(warnings::add);
    assertThat(warnings).isEmpty();
    new ModelExport(star(13), Goal.FAIR, false).warn(warnings::add);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("weights reach 11520", "even at gap 0");
  }

  private static Instance star(int receivers) {
    List<Edge> edges =
        IntStream.range(0, receivers).mapToObj(i -> new Edge("s", "t" + i, 1 + i % 8)).toList();
    return new Instance("star", "s", edges.stream().map(Edge::to).toList(), edges);
  }

  @ParameterizedTest
  @EnumSource(ProgramFormat.class)
  void keepsEveryDigitOfAWeight(ProgramFormat format) {
    assertThat(new ModelExport(star(40), Goal.FAIR, false).write(format))
        .contains(format == ProgramFormat.MPS ? "y_r1_2 worth -17873856" : "17873856 y_r1_2");
  }

  @Test
  void oneReceiverMoreOnALayerOutweighsAllAboveIt() {
    var export = new ModelExport(known("tight-12-01"), Goal.FAIR, false);
    assertThat(export.objective(Rates.of(1, 1, 2, 2, 2, 2, 2)))
        .isGreaterThan(export.objective(Rates.of(1, 1, 1, 2, 2, 3, 4)));
  }

  @Test
  void warnsWhereCancellationCouldBeatTheModel() {
    List<String> warnings = new ArrayList<>();
    Instance instance = known("tight-12-01");
    new ModelExport(instance, Goal.FAIR, false).warn(warnings::add);
    assertThat(warnings).isEmpty();
    new ModelExport(instance.withLayers(Layers.withRates(List.of(1, 2))), Goal.FAIR, false)
        .warn(warnings::add);
    assertThat(warnings).singleElement().asString().contains("cancels");
  }
}
