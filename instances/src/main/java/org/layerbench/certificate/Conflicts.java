package org.layerbench.certificate;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.cursors.IntObjectCursor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.layerbench.certificate.Statement.Literal;
import org.layerbench.certificate.Statement.Relation;

/**
 * What the clauses of a refutation have said so far about who can get its layer, and with whom. It
 * checks the groups of a {@code groups} step against that. Receivers are numbered as in the
 * instance.
 */
final class Conflicts {
  private final LiveNetwork network;
  private final int layer;

  /** Those whose bound allows the layer, and whom no clause has ruled out. */
  private final BitSet candidates = new BitSet();

  /** For each receiver, those that conflict with it. */
  private final BitSet[] rivals;

  Conflicts(LiveNetwork network, int[] bounds, int layer) {
    this.network = network;
    this.layer = layer;
    rivals = new BitSet[bounds.length];
    for (int receiver = 0; receiver < bounds.length; receiver++) {
      candidates.set(receiver, bounds[receiver] >= layer);
      rivals[receiver] = new BitSet(0);
    }
  }

  /** Takes note of a clause that holds, if it is {@code rA<L} or {@code rA<L rB<L}. */
  void learn(List<Literal> clause) {
    if (clause.isEmpty() || clause.size() > 2 || !clause.stream().allMatch(this::deniesLayer)) {
      return;
    }
    int first = network.receiverAt(clause.get(0).subject());
    if (clause.size() == 1) {
      candidates.clear(first);
    } else {
      int second = network.receiverAt(clause.get(1).subject());
      rivals[first].set(second);
      rivals[second].set(first);
    }
  }

  private boolean deniesLayer(Literal literal) {
    return !literal.isLabel() && literal.relation() == Relation.BELOW && literal.value() == layer;
  }

  /**
   * Requires that each receiver that can still get the layer is in a group, and that any two of a
   * group conflict.
   *
   * @param assumed the values that are left to each receiver that the step's literals name
   */
  void requireGrouped(IntObjectHashMap<BitSet> assumed, List<LongArrayList> groups) {
    var ungrouped = (BitSet) candidates.clone();
    for (IntObjectCursor<BitSet> values : assumed) {
      if (!values.value.get(layer)) {
        ungrouped.clear(values.key);
      } else if (values.value.cardinality() == 1) {
        ungrouped.andNot(rivals[values.key]);
      }
    }
    for (LongArrayList nodes : groups) {
      int[] group = new int[nodes.size()];
      Arrays.setAll(group, i -> network.receiverAt(nodes.get(i)));
      for (int i = 0; i < group.length; i++) {
        ungrouped.clear(group[i]);
        for (int j = 0; j < i; j++) {
          if (!rivals[group[i]].get(group[j])) {
            throw new BrokenRuleException(
                "nodes %s and %s share a group, but no earlier clause says that they conflict"
                    .formatted(nodes.get(j), nodes.get(i)));
          }
        }
      }
    }
    if (!ungrouped.isEmpty()) {
      throw new BrokenRuleException(
          "the receiver at node %s can still get layer %s, but is in no group"
              .formatted(network.receiverNode(ungrouped.nextSetBit(0)), layer));
    }
  }
}
