package org.layerbench.mlmaxflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

class SearchRuleTest {
  /**
   * Fig. 5, from the text of section IV-B. The receivers b and e put label 1 on the links that
   * enter them, and t1 puts label 3 on the path through a and c.
   */
  private static final String FIGURE_5 = "s-a a-c c-t1 s-t1 s-t1 s-b s-e b-d c-t2 d-t2 e-t2";

  private static Instance instance(String receivers, String edges) {
    return new Instance(
        "figure",
        "s",
        List.of(receivers.split(" ")),
        Arrays.stream(edges.split(" "))
            .map(edge -> new Edge(edge.split("-")[0], edge.split("-")[1]))
            .toList());
  }

  private static List<LinkCode> links(Instance instance, SearchRule rule) {
    return MlMaxFlow.code(Network.of(instance), rule).links();
  }

  @ParameterizedTest
  @EnumSource(SearchRule.class)
  void figure5LowersALabelWhenNothingElseIsLeft(SearchRule rule) {
    Instance instance = instance("b e t1 t2", FIGURE_5);
    Network network = Network.of(instance);
    var queue = new RecordingQueue(rule.queue(network.nodeCount()), instance.nodes());
    var layering = new LayeredEdmondsKarp(network, queue);
    List.of(0, 1, 2).forEach(it -> layering.serve(it, Budget.of(0)));
    assertThat(layering.code().links()).contains(LinkCode.fresh(0, 1, 3));
    queue.searches.clear();

    assertThat(network.bound(3)).isEqualTo(3);
    assertThat(layering.serve(3, Budget.of(0))).isEqualTo(2);

    // For 3 layers, (a, c) is explored before (b, d) and the second search fails. For 2 layers,
    // (b, d) is explored first, and the second path is the flow of layer 1 through e.
    assertThat(queue.searches).containsExactly("t2 c d e a", "t2 d e b", "t2 c d e b a", "t2 d e");
    Code code = layering.code();
    assertThat(code.links())
        .contains(
            LinkCode.fresh(0, 1, 2),
            LinkCode.mix(8, List.of(1L)),
            LinkCode.fresh(6, 1, 1),
            LinkCode.mix(10, List.of(6L)))
        .noneMatch(link -> link.link() == 7 || link.link() == 9);
    assertThat(Checker.rates(instance, code, Decoding.RECEIVERS_ONLY))
        .isEqualTo(Rates.of(1, 1, 3, 2));
  }

  /** Fig. 5 with a second way from the source to c, over unused links, which also passes a. */
  @Test
  void onlyTheProseTakesADetourToKeepALabel() {
    Instance instance = instance("b e t1 t2", FIGURE_5 + " s-y y-a a-x x-c");
    assertThat(links(instance, SearchRule.PSEUDOCODE)).contains(LinkCode.fresh(0, 1, 2));
    assertThat(links(instance, SearchRule.PROSE)).contains(LinkCode.fresh(0, 1, 3));
  }

  /** The second path of t can reuse label 1 through p or label 2 through q, for one new link. */
  @Test
  void onlyTheProsePrefersALabelOfExactlyTheHighestLayer() {
    Instance instance = instance("p r t", "s-p s-q q-r s-r s-t p-m q-m m-t");
    assertThat(links(instance, SearchRule.PSEUDOCODE)).contains(LinkCode.mix(7, List.of(5L)));
    assertThat(links(instance, SearchRule.PROSE)).contains(LinkCode.mix(7, List.of(6L)));
  }

  /** Notes, for each search, the nodes other than the source in the order of their exploration. */
  private static final class RecordingQueue implements NodeQueue {
    private final List<String> searches = new ArrayList<>();
    private final NodeQueue queue;
    private final List<String> names;

    RecordingQueue(NodeQueue queue, List<String> names) {
      this.queue = queue;
      this.names = names;
    }

    @Override
    public void restart(int node) {
      searches.add("");
      queue.restart(node);
    }

    @Override
    public boolean isFinal(int node) {
      return queue.isFinal(node);
    }

    @Override
    public boolean offer(int node, int cost, boolean atMaxLayer) {
      return queue.offer(node, cost, atMaxLayer);
    }

    @Override
    public int take() {
      int node = queue.take();
      if (node >= 0 && !names.get(node).equals("s")) {
        int last = searches.size() - 1;
        searches.set(last, (searches.get(last) + " " + names.get(node)).strip());
      }
      return node;
    }
  }
}
