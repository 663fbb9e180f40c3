package org.layerbench.benchmark;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.interfaces.MaximumFlowAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.layerbench.algorithm.Settings;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.network.Instance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The whole of ML-MaxFlow, its max-flows included, against each of JGraphT's max-flow classes for
 * the 10 max-flow values alone, at 320 nodes. Each side starts from its own graph, already built.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(MlMaxFlowSpeed.NETWORKS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class MlMaxFlowSpeed {
  static final int NETWORKS = 20;

  private final List<Instance> instances =
      LongStream.range(0, NETWORKS)
          .mapToObj(new RandomNetworks(320, 10, RandomNetworks.PAPER_DENSITY)::generate)
          .toList();
  private final List<Graph<Integer, DefaultEdge>> graphs =
      instances.stream().map(MlMaxFlowSpeed::graph).toList();

  public static void main(String[] args) throws RunnerException {
    Collection<RunResult> results =
        new Runner(new OptionsBuilder().include(MlMaxFlowSpeed.class.getName()).build()).run();
    double own =
        results.stream()
            .filter(result -> result.getPrimaryResult().getLabel().equals("mlMaxFlow"))
            .mapToDouble(result -> result.getPrimaryResult().getScore())
            .sum();
    Sheet.header("Method", "ms for a network", "Times ML-MaxFlow's");
    for (RunResult result : results) {
      double time = result.getPrimaryResult().getScore();
      Sheet.row(
          result.getPrimaryResult().getLabel(), Sheet.number(time, 3), Sheet.number(time / own, 1));
    }
  }

  private static Graph<Integer, DefaultEdge> graph(Instance instance) {
    var graph = new SimpleDirectedGraph<Integer, DefaultEdge>(DefaultEdge.class);
    instance.nodes().forEach(node -> graph.addVertex(instance.node(node)));
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      graph.addEdge(instance.tail(edge), instance.head(edge));
    }
    return graph;
  }

  @Benchmark
  public void mlMaxFlow(Blackhole sink) {
    instances.forEach(each -> sink.consume(new MlMaxFlow().solve(each, Settings.unlimited())));
  }

  @Benchmark
  public void mlMaxFlowProse(Blackhole sink) {
    var algorithm = new MlMaxFlow(SearchRule.PROSE);
    instances.forEach(each -> sink.consume(algorithm.solve(each, Settings.unlimited())));
  }

  @Benchmark
  public double edmondsKarp() {
    return maxFlows(EdmondsKarpMFImpl::new);
  }

  @Benchmark
  public double dinic() {
    return maxFlows(DinicMFImpl::new);
  }

  @Benchmark
  public double pushRelabel() {
    return maxFlows(PushRelabelMFImpl::new);
  }

  @Benchmark
  public double boykovKolmogorov() {
    return maxFlows(BoykovKolmogorovMFImpl::new);
  }

  private double maxFlows(
      Function<Graph<Integer, DefaultEdge>, MaximumFlowAlgorithm<Integer, DefaultEdge>> maker) {
    double total = 0;
    for (int i = 0; i < NETWORKS; i++) {
      Instance instance = instances.get(i);
      MaximumFlowAlgorithm<Integer, DefaultEdge> maxFlow = maker.apply(graphs.get(i));
      for (String receiver : instance.receivers()) {
        total +=
            maxFlow.getMaximumFlowValue(instance.node(instance.source()), instance.node(receiver));
      }
    }
    return total;
  }
}
