package org.layerbench.cover;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * An undirected graph without parallel edges. A self-loop is an edge that only its own vertex
 * covers.
 *
 * @param vertices distinct names
 * @param edges pairs of positions in {@code vertices}; repeats are merged
 */
@API(status = STABLE)
public record Graph(List<String> vertices, List<Graph.Pair> edges) {
  /**
   * An edge between two vertices, counted from 0.
   *
   * @param first the end with the smaller number
   * @param second the other end, which is the same for a self-loop
   */
  @API(status = STABLE)
  public record Pair(int first, int second) {
    private static final int SPREAD = 0x9E3779B9;

    /** Swaps the two ends if the larger comes first. */
    public Pair {
      int larger = Math.max(first, second);
      first = Math.min(first, second);
      second = larger;
    }

    /** Whether both ends are the same vertex. */
    public boolean isLoop() {
      return first == second;
    }

    /** Two pairs are equal if they join the same vertices. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Pair that && first == that.first && second == that.second;
    }

    /** The usual 31 * first + second would put a dense graph's edges into few buckets. */
    @Override
    public int hashCode() {
      return SPREAD * first + second;
    }
  }

  /**
   * Merges repeated edges.
   *
   * @throws IllegalArgumentException if two vertices have the same name
   * @throws IndexOutOfBoundsException if an edge's end is not a vertex
   */
  public Graph {
    vertices = List.copyOf(vertices);
    edges = edges.stream().distinct().toList();
    if (new HashSet<>(vertices).size() < vertices.size()) {
      throw new IllegalArgumentException("two vertices have the same name.");
    }
    for (Pair edge : edges) {
      Objects.checkIndex(edge.first(), vertices.size());
      Objects.checkIndex(edge.second(), vertices.size());
    }
  }

  /** A graph whose vertices are named 1 to {@code count}. */
  public static Graph numbered(int count, List<Pair> edges) {
    return new Graph(IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList(), edges);
  }

  /**
   * The graph that joins two different vertices exactly where this one does not.
   *
   * @throws org.layerbench.text.BadInputException if its network would be past a limit
   */
  public Graph complement() {
    long count = vertices.size();
    long joined = edges.stream().filter(edge -> !edge.isLoop()).count();
    Reduction.requireWithinLimits("the complement", count, count * (count - 1) / 2 - joined);
    Set<Pair> present = new HashSet<>(edges);
    List<Pair> absent = new ArrayList<>();
    for (int first = 0; first < count; first++) {
      for (int second = first + 1; second < count; second++) {
        var pair = new Pair(first, second);
        if (!present.contains(pair)) {
          absent.add(pair);
        }
      }
    }
    return new Graph(vertices, absent);
  }

  /** Whether every edge has an end among the named vertices. */
  public boolean isCoveredBy(Set<String> names) {
    return edges.stream()
        .allMatch(
            edge ->
                names.contains(vertices.get(edge.first()))
                    || names.contains(vertices.get(edge.second())));
  }
}
