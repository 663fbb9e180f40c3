package org.layerbench.report;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Quantity;
import org.layerbench.grade.Score;
import org.layerbench.grade.Standings;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.listing.CodingGainsTable;
import org.layerbench.listing.CostTables;
import org.layerbench.listing.SummaryTable;
import org.layerbench.listing.TitledTable;
import org.layerbench.table.Table;

/**
 * What a {@link Report} says of all its instances together. Comparisons pass through it one at a
 * time, and it keeps two numbers for each run. Not thread-safe.
 */
@API(status = STABLE)
public final class Tally {
  /** Times are stored to the microsecond. */
  private static final double MIN_SECONDS = 1e-6;

  private final AlgorithmList algorithms;
  private final Standings standings;
  private final SummaryTable summary;

  /** The pairs (0, 1), (0, 2), ..., (1, 2), ... of algorithms. */
  private final List<PairedComparison> pairedComparisons = new ArrayList<>();

  private final WorstRuns worstRuns;
  private final Gaps gaps;
  private final Profile rateProfile;
  private final Profile timeProfile;

  /** Starts empty. The order of the names decides colours, and breaks ties in the ranking. */
  public Tally(List<String> algorithms) {
    this(AlgorithmList.named(algorithms));
  }

  /** The same, for algorithms that may have labels or run in other processes. */
  @API(status = API.Status.INTERNAL)
  public Tally(AlgorithmList algorithms) {
    this.algorithms = algorithms;
    standings = new Standings(algorithms.names());
    summary = new SummaryTable(standings, algorithms);
    List<String> shown = algorithms.shown();
    for (int i = 0; i < shown.size(); i++) {
      for (int j = i + 1; j < shown.size(); j++) {
        pairedComparisons.add(new PairedComparison(i, j));
      }
    }
    worstRuns = new WorstRuns(algorithms);
    gaps = new Gaps(shown);
    rateProfile = new Profile(shown);
    timeProfile = new Profile(shown);
  }

  /** Whether all algorithms have had their turn. Only such instances count, so that means pair. */
  public boolean isComplete(Comparison comparison) {
    return standings.isComplete(comparison);
  }

  /**
   * Includes the instance if it {@link #isComplete is complete}, and else counts it as left out.
   */
  public void add(Comparison comparison) {
    List<Score> scores = standings.add(comparison);
    if (scores.isEmpty()) {
      return;
    }
    for (int i = 0; i < scores.size(); i++) {
      worstRuns.add(scores.get(i));
      gaps.add(i, scores.get(i));
    }
    pairedComparisons.forEach(pair -> pair.add(scores));
    boolean anyLayer = scores.stream().anyMatch(score -> score.rates().total() > 0);
    rateProfile.add(costs(scores, score -> anyLayer ? 1.0 / score.rates().total() : 1));
    timeProfile.add(
        costs(
            scores,
            score -> Math.max(MIN_SECONDS, score.value(Quantity.SECONDS).orElse(Double.NaN))));
  }

  private static double[] costs(List<Score> scores, ToDoubleFunction<Score> cost) {
    return scores.stream()
        .mapToDouble(score -> score.failed() ? Double.POSITIVE_INFINITY : cost.applyAsDouble(score))
        .toArray();
  }

  /** The number of instances that count. */
  public long instances() {
    return standings.instances();
  }

  /** One row for each algorithm, the fairest first. */
  public Table ranking() {
    return summary.table();
  }

  /** Sentences on how far the ranking is proved, and on its marks. */
  public List<String> remarks() {
    return Stream.concat(Stream.of(summary.proofs()), summary.notes().stream()).toList();
  }

  /** What each kind of coding adds, if an exact baseline or {@code exact-acyclic} ran. */
  @API(status = API.Status.INTERNAL)
  public Optional<TitledTable> codingGains() {
    return CodingGainsTable.of(standings.codingGains());
  }

  /** How far each algorithm's cost is above the least, where that was sought. */
  @API(status = API.Status.INTERNAL)
  public Optional<TitledTable> costs() {
    return CostTables.summary(summary);
  }

  SummaryTable summary() {
    return summary;
  }

  Table runs() {
    return worstRuns.table();
  }

  Table pairedComparisons() {
    return PairedComparison.table(pairedComparisons, standings, algorithms.shown());
  }

  /** The gaps and the profiles. It ends the collecting. */
  List<Figure> distributions() {
    List<String> timeCaption =
        new ArrayList<>(
            List.of(
                "Performance profile of the time: the share of instances on which an algorithm is"
                    + " within a factor of the fastest one. Higher is better."));
    timeCaption.addAll(summary.timeNotes());
    return Stream.of(
            Optional.of(gaps.figure()),
            rateProfile.figure(
                "profile-rate",
                "Performance profile of the total rate: the share of instances on which an algorithm"
                    + " is within a factor of the best one. Higher is better.",
                "Best total rate ÷ own total rate"),
            timeProfile.figure(
                "profile-time", String.join(" ", timeCaption), "Own time ÷ shortest time"))
        .flatMap(Optional::stream)
        .toList();
  }
}
