package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.certificate.Certificate;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.generate.Families;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

class CertifierTest {
  private static Instance cover(int vertices, int layers, long seed) {
    return Families.named("cover-random")
        .with(
            Map.of(
                "vertices", BigDecimal.valueOf(vertices),
                "edges", BigDecimal.valueOf(4L * vertices),
                "layers", BigDecimal.valueOf(layers)))
        .generate(seed);
  }

  private static Solution optimum(Instance instance) {
    return Solution.solve(new Exact(Goal.FAIR), instance, Settings.unlimited());
  }

  /** The same conflicts under other names, in another order, and with relays on some edges. */
  private static Instance disguised(Instance instance, Random random) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : instance.edges()) {
      String from = "n" + instance.node(edge.from());
      if (random.nextInt(3) == 0) {
        String relay = "relay" + edges.size();
        edges.add(new Edge(from, relay, edge.capacity()));
        from = relay;
      }
      edges.add(new Edge(from, "n" + instance.node(edge.to()), edge.capacity()));
    }
    List<String> receivers = new ArrayList<>();
    instance.receivers().forEach(receiver -> receivers.add("n" + instance.node(receiver)));
    Collections.shuffle(edges, random);
    Collections.shuffle(receivers, random);
    String source = "n" + instance.node(instance.source());
    return new Instance("disguised", source, receivers, edges, instance.layers());
  }

  @Test
  void anyNetworkWhoseReceiversConflictInPairsGetsGroups() throws NoCertificateException {
    for (int seed = 0; seed < 3; seed++) {
      Solution optimum = optimum(disguised(cover(60, 2 + seed, seed), Seeds.random(seed)));
      String text = Certifier.certify(optimum, Deadline.never());
      assertThat(text).startsWith("layerbench certificate 2\n").contains(" groups ");
      assertThat(optimum.certify(Certificate.ofText(text, "text")).isCertified()).isTrue();
      assertThat(Certifier.certify(optimum, Deadline.never())).isEqualTo(text);
    }
  }

  @Test
  void aCertificateWithoutGroupsHasTheFirstFormat() throws NoCertificateException {
    assertThat(Certifier.certify(optimum(cover(12, 2, 1)), Deadline.never()))
        .startsWith("layerbench certificate 1\n")
        .contains(" clause by ")
        .doesNotContain("groups");
  }

  @Test
  void theSizeLimitIsKeptToTheCharacter() throws NoCertificateException {
    for (int vertices : List.of(12, 60)) {
      Solution optimum = optimum(cover(vertices, 2, 1));
      int length = Certifier.certify(optimum, Deadline.never()).length();
      assertThat(Certifier.certify(optimum, Deadline.never(), CodeClass.ALL, length))
          .hasSize(length);
      assertThatThrownBy(
              () -> Certifier.certify(optimum, Deadline.never(), CodeClass.ALL, length - 1))
          .hasMessageContaining("the refutation of layer 2 would take it past the size limit");
    }
  }

  @Test
  void aCodeThatMissesOneReceiverGetsNone() {
    Solution optimum = optimum(cover(40, 2, 1));
    Instance instance = optimum.instance();
    String served = instance.receivers().get(optimum.rates().values().indexOf(2));
    var links = new ArrayList<>(optimum.code().links());
    links.removeIf(
        link -> {
          Edge edge = instance.edges().get(instance.edgeOf(link.link()));
          return edge.to().equals(served) && edge.from().startsWith("v:");
        });
    Solution worse = Solution.check(instance, "worse", Decoding.RECEIVERS_ONLY, new Code(links));
    assertThatThrownBy(() -> Certifier.certify(worse, Deadline.never()))
        .hasMessageContaining("a fairer code gives layer 2");
  }
}
