package org.layerbench.conflict;

import static org.layerbench.conflict.VertexSets.add;
import static org.layerbench.conflict.VertexSets.common;
import static org.layerbench.conflict.VertexSets.difference;
import static org.layerbench.conflict.VertexSets.intersection;
import static org.layerbench.conflict.VertexSets.next;
import static org.layerbench.conflict.VertexSets.remove;
import static org.layerbench.conflict.VertexSets.retain;
import static org.layerbench.conflict.VertexSets.size;
import static org.layerbench.conflict.VertexSets.subtract;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.Budget;
import org.layerbench.cut.RefutationText;
import org.layerbench.cut.RefutationText.Assumption;
import org.layerbench.cut.RefutationText.TooLongException;
import org.layerbench.seed.Seeds;

/**
 * A branch and bound that writes its proof that no independent set is larger than a limit. It can
 * pause, and is deterministic.
 *
 * <p>A branch ends in a {@code groups} step once the vertices that are left fall into no more
 * cliques than the limit. Until then it picks a vertex, refutes the sets with it in a branch of
 * their own, and goes on without it. A {@code clause} step joins those cases. A vertex whose open
 * neighbours form a clique needs no branching: with them, it is a group of all later steps.
 *
 * <p>{@link BranchAndBound} is faster, but no step can state its bound, and it visits many more
 * branches. Here each branch costs a line, so more time goes into the cliques: a branch inherits
 * them, and improves them by Culberson's iterated greedy method.
 */
final class GroupSearch {
  /** Passes over the first cliques, which may close the whole graph. */
  private static final int FIRST_PASSES = 300;

  /** Passes over a branch's cliques while it has at most {@link #NEAR} too many, and otherwise. */
  private static final int NEAR_PASSES = 10;

  private static final int FAR_PASSES = 2;
  private static final int NEAR = 2;

  /** The sets that hold the served vertices, and none of the unserved. */
  private final class Branch {
    private final long[] served;
    private final long[] unserved;

    /** Vertices that are neither assumed, nor next to a served one, nor in a settled clique. */
    private final long[] open;

    /** Cliques that stay groups: the served vertices, and those around simplicial ones. */
    private final List<long[]> settled;

    /** What the branch refutes: it adds to the unserved vertices as it goes on. */
    private final Assumption assumed;

    private final IntArrayList cases = new IntArrayList();

    /** Cliques that cover the open vertices. The arrays are shared, and never changed. */
    private List<long[]> cliques;

    Branch(
        long[] served, long[] unserved, long[] open, List<long[]> settled, List<long[]> cliques) {
      this.served = served;
      this.unserved = unserved;
      this.open = open;
      this.settled = settled;
      this.cliques = cliques;
      assumed = assumption();
    }

    Assumption assumption() {
      return new Assumption(receiversOf(served), receiversOf(unserved));
    }

    int excess() {
      return settled.size() + cliques.size() - limit;
    }

    /** Returns the branch with the vertex, and goes on without it. */
    Branch splitOff(int v) {
      remove(open, v);
      long[] more = served.clone();
      add(more, v);
      List<long[]> groups = new ArrayList<>();
      settled.forEach(clique -> groups.add(difference(clique, neighbours[v])));
      groups.add(difference(more, served));
      var with =
          new Branch(
              more,
              difference(unserved, neighbours[v]),
              difference(open, neighbours[v]),
              groups,
              cliques);
      add(unserved, v);
      return with;
    }
  }

  private final long[][] neighbours;
  private final int words;
  private final int limit;
  private final int[] receivers;
  private final RefutationText text;
  private final Random random = Seeds.random(0);
  private final Deque<Branch> stack = new ArrayDeque<>();
  private long steps;

  /**
   * Begins the search.
   *
   * @param graph each vertex's neighbours, without itself
   * @param cover cliques that cover the vertices
   * @param receivers the receiver of each vertex
   * @param text has a clause for each edge
   */
  GroupSearch(
      List<BitSet> graph, List<BitSet> cover, int limit, int[] receivers, RefutationText text) {
    this.limit = limit;
    this.receivers = receivers;
    this.text = text;
    words = (graph.size() + 63) >> 6;
    neighbours = graph.stream().map(this::bits).toArray(long[][]::new);
    long[] all = new long[words];
    IntStream.range(0, graph.size()).forEach(v -> add(all, v));
    List<long[]> cliques = new ArrayList<>(cover.stream().map(this::bits).toList());
    var root = new Branch(new long[words], new long[words], all, new ArrayList<>(), cliques);
    for (int pass = 1; pass <= FIRST_PASSES && root.excess() > 0; pass++) {
      regroup(root, pass);
    }
    stack.push(root);
  }

  private long[] bits(BitSet set) {
    return Arrays.copyOf(set.toLongArray(), words);
  }

  /** Goes on, and returns the text once it is complete. It never is if a larger set exists. */
  Optional<RefutationText> run(Budget budget) throws TooLongException {
    while (!stack.isEmpty() && stack.element().settled.size() <= limit && !budget.isSpent()) {
      Branch branch = stack.element();
      settleSimplicial(branch);
      int pass = 0;
      do {
        regroup(branch, pass++);
      } while (branch.excess() > 0 && pass <= (branch.excess() > NEAR ? FAR_PASSES : NEAR_PASSES));
      if (branch.excess() <= 0) {
        close(stack.pop());
      } else if (!branch.cliques.isEmpty()) {
        stack.push(branch.splitOff(choose(branch)));
      }
      budget.spend(steps);
      steps = 0;
    }
    return stack.isEmpty() ? Optional.of(text) : Optional.empty();
  }

  private void close(Branch branch) throws TooLongException {
    List<int[]> groups =
        Stream.concat(branch.settled.stream(), branch.cliques.stream())
            .map(this::receiversOf)
            .toList();
    int step = text.addGroups(branch.assumption(), groups);
    if (!branch.cases.isEmpty()) {
      branch.cases.add(step);
      step = text.addClause(branch.assumed, branch.cases.toArray());
    }
    if (!stack.isEmpty()) {
      stack.element().cases.add(step);
    }
  }

  private void settleSimplicial(Branch branch) {
    long[] open = branch.open;
    for (boolean again = true; again; ) {
      again = false;
      for (int v = next(open, 0); v >= 0; v = next(open, v + 1)) {
        long[] around = intersection(open, neighbours[v]);
        if (isClique(around)) {
          add(around, v);
          branch.settled.add(around);
          subtract(open, around);
          again = true;
        }
      }
    }
  }

  private boolean isClique(long[] set) {
    int others = size(set) - 1;
    for (int v = next(set, 0); v >= 0; v = next(set, v + 1)) {
      steps += 2L * words;
      if (common(set, neighbours[v]) < others) {
        return false;
      }
    }
    return true;
  }

  /**
   * Lets each clique in turn take what fits from the later ones, so their number never grows. After
   * pass 0, their order is reversed and shuffled by turns.
   */
  private void regroup(Branch branch, int pass) {
    if (pass % 2 == 1) {
      Collections.reverse(branch.cliques);
    } else if (pass > 0) {
      Collections.shuffle(branch.cliques, random);
    }
    List<long[]> grown = new ArrayList<>(branch.cliques.size());
    long[] left = branch.open.clone();
    long[] fitting = new long[words];
    for (long[] old : branch.cliques) {
      if (common(old, left) > 0) {
        long[] clique = intersection(old, left);
        System.arraycopy(left, 0, fitting, 0, words);
        for (int v = next(clique, 0); v >= 0; v = next(clique, v + 1)) {
          retain(fitting, neighbours[v]);
        }
        for (int v = next(fitting, 0); v >= 0; v = next(fitting, v + 1)) {
          add(clique, v);
          retain(fitting, neighbours[v]);
        }
        subtract(left, clique);
        grown.add(clique);
      }
    }
    steps += (size(branch.open) + 6L * branch.cliques.size()) * (words + 1);
    branch.cliques = grown;
  }

  /**
   * The vertex whose cases are likely to lose the most cliques: it has many neighbours in small
   * ones, and is in a small one itself.
   */
  private int choose(Branch branch) {
    double[] share = new double[neighbours.length];
    for (long[] clique : branch.cliques) {
      for (int v = next(clique, 0); v >= 0; v = next(clique, v + 1)) {
        share[v] = 1.0 / size(clique);
      }
    }
    int best = -1;
    double bestScore = -1;
    for (int v = next(branch.open, 0); v >= 0; v = next(branch.open, v + 1)) {
      long[] around = intersection(branch.open, neighbours[v]);
      double score = 0;
      for (int u = next(around, 0); u >= 0; u = next(around, u + 1), steps++) {
        score += share[v] * share[u] * share[u];
      }
      if (score >= bestScore) {
        best = v;
        bestScore = score;
      }
    }
    return best;
  }

  private int[] receiversOf(long[] set) {
    int[] members = new int[size(set)];
    for (int i = 0, v = next(set, 0); v >= 0; v = next(set, v + 1)) {
      members[i++] = receivers[v];
    }
    return members;
  }
}
