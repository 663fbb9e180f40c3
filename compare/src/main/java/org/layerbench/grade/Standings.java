package org.layerbench.grade;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * How some algorithms did on many instances, and how far the optima are proved. The summary of
 * {@code compare} and the ranking of a report both show it. Constant memory; not thread-safe.
 */
public final class Standings {
  /**
   * One algorithm.
   *
   * @param meanPlace in fairness, from 1; those that tie on an instance share their places
   */
  public record Entry(String algorithm, double meanPlace, GradeStatistics statistics) {}

  /** On how many instances one algorithm is fairer than another, as fair and less fair. */
  public record HeadToHead(long wins, long ties, long losses) {}

  private final List<String> algorithms;
  private final List<GradeStatistics> statistics;

  /** On how many instances the first algorithm is fairer than the second. */
  private final long[][] wins;

  private final ScopeCounts fairestScopes = new ScopeCounts();
  private final ScopeCounts largestScopes = new ScopeCounts();
  private final ScopeCounts decodingScopes = new ScopeCounts();
  private final CodingGains codingGains = new CodingGains();
  private final IntSummaryStatistics nodes = new IntSummaryStatistics();
  private long instances;
  private long proved;
  private long certified;
  private long incomplete;

  public Standings(List<String> algorithms) {
    this.algorithms = List.copyOf(algorithms);
    statistics = algorithms.stream().map(unused -> new GradeStatistics()).toList();
    wins = new long[algorithms.size()][algorithms.size()];
  }

  /** With the algorithms in the order in which they first appear. */
  public static Standings of(List<Comparison> comparisons) {
    var standings = new Standings(Comparison.algorithms(comparisons));
    comparisons.forEach(standings::add);
    return standings;
  }

  /** Whether all algorithms have had their turn. Only such instances count, so that means pair. */
  public boolean isComplete(Comparison comparison) {
    return comparison.runs().size() >= algorithms.size();
  }

  /** Returns the scores that count, in the order of the algorithms: none unless it is complete. */
  public List<Score> add(Comparison comparison) {
    if (!isComplete(comparison)) {
      incomplete++;
      return List.of();
    }
    Map<String, Score> byName = new HashMap<>();
    comparison.scores().forEach(score -> byName.putIfAbsent(score.algorithm(), score));
    List<Score> scores =
        algorithms.stream().map(name -> Objects.requireNonNull(byName.get(name), name)).toList();
    for (int i = 0; i < scores.size(); i++) {
      statistics.get(i).add(scores.get(i));
      for (int j = 0; j < i; j++) {
        int outcome = scores.get(i).compareFairness(scores.get(j));
        wins[i][j] += outcome > 0 ? 1 : 0;
        wins[j][i] += outcome < 0 ? 1 : 0;
      }
    }
    instances++;
    // A study's instance that could not be made has no nodes, and no optimum.
    if (comparison.facts().nodes() > 0) {
      nodes.accept(comparison.facts().nodes());
      proved += comparison.fairest().proved() ? 1 : 0;
    }
    certified += comparison.fairest().certified() ? 1 : 0;
    fairestScopes.addYardsticks(comparison);
    comparison.largest().ifPresent(largest -> largestScopes.add(largest.among()));
    comparison.withDecoding().ifPresent(decoding -> decodingScopes.add(decoding.among()));
    codingGains.add(comparison);
    return scores;
  }

  public List<String> algorithms() {
    return algorithms;
  }

  /** The lowest mean place first; ties keep the order of the algorithms. */
  public List<Entry> ranked() {
    return IntStream.range(0, algorithms.size())
        .mapToObj(i -> new Entry(algorithms.get(i), meanPlace(i), statistics.get(i)))
        .sorted(Comparator.comparingDouble(Entry::meanPlace))
        .toList();
  }

  /** Each loss puts an algorithm one place down, and each tie half a place. */
  private double meanPlace(int algorithm) {
    long halves =
        IntStream.range(0, algorithms.size())
            .filter(other -> other != algorithm)
            .mapToObj(other -> headToHead(algorithm, other))
            .mapToLong(pair -> 2 * pair.losses() + pair.ties())
            .sum();
    return 1 + halves / (2.0 * Math.max(1, instances));
  }

  /** For two algorithms by their positions, from the side of the first. */
  public HeadToHead headToHead(int first, int second) {
    long won = wins[first][second];
    long lost = wins[second][first];
    return new HeadToHead(won, instances - won - lost, lost);
  }

  /** Whether the test holds for any algorithm. */
  public boolean any(Predicate<GradeStatistics> test) {
    return statistics.stream().anyMatch(test);
  }

  public CodingGains codingGains() {
    return codingGains;
  }

  /** The number of instances that count. */
  public long instances() {
    return instances;
  }

  /** The number of instances that were left out, because an algorithm has not had its turn. */
  public long incomplete() {
    return incomplete;
  }

  /** The least and the greatest number of nodes; empty if there is no network. */
  public Optional<CountRange> nodes() {
    return nodes.getCount() == 0
        ? Optional.empty()
        : Optional.of(new CountRange(nodes.getMin(), nodes.getMax()));
  }

  /** On how many instances the fair optimum is proved. */
  public long proved() {
    return proved;
  }

  /** On how many it is also certified. */
  public long certified() {
    return certified;
  }

  /** Sentences on the optima that hold only for a class of codes, each after a space. */
  public String scopes() {
    return fairestScopes.sentence("The optimum or bound")
        + largestScopes.sentence("The largest total")
        + decodingScopes.sentence("The optimum with decoding");
  }
}
