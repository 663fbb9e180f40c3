package org.layerbench.report;

import static org.apiguardian.api.API.Status.DEPRECATED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.grade.CodingGains;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Grade;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.listing.CodingGainsTable;
import org.layerbench.listing.GradeTables;
import org.layerbench.table.Table;

/**
 * What a report says of all its instances together. Comparisons pass through it one at a time, and
 * it keeps two numbers for each run. Not thread-safe.
 *
 * @deprecated It is a working part of reports. Use {@link org.layerbench.grade.Summary} for counts
 *     and means, and {@link BatchReport} for a report.
 */
@API(status = DEPRECATED)
@Deprecated
public final class Tally {
  /** Times are stored to the microsecond. */
  private static final double MIN_SECONDS = 1e-6;

  private final List<String> algorithms;
  private final List<RankingEntry> entries = new ArrayList<>();

  /** The pairs (0, 1), (0, 2), ..., (1, 2), ... of algorithms. */
  private final List<PairedComparison> pairedComparisons = new ArrayList<>();

  private final Gaps gaps;
  private final Profile rateProfile;
  private final Profile timeProfile;
  private final ScopeCounts fairestScopes = new ScopeCounts();
  private final ScopeCounts largestScopes = new ScopeCounts();
  private final ScopeCounts decodingScopes = new ScopeCounts();
  private final CodingGains codingGains = new CodingGains();
  private long instances;
  private long proved;
  private long certified;
  private long incomplete;

  /** Starts empty. The order of the names decides colours, and breaks ties in the ranking. */
  public Tally(List<String> algorithms) {
    this.algorithms = List.copyOf(algorithms);
    for (int i = 0; i < algorithms.size(); i++) {
      entries.add(new RankingEntry(algorithms.get(i)));
      for (int j = i + 1; j < algorithms.size(); j++) {
        pairedComparisons.add(new PairedComparison(algorithms.get(i), algorithms.get(j)));
      }
    }
    gaps = new Gaps(algorithms);
    rateProfile = new Profile(algorithms);
    timeProfile = new Profile(algorithms);
  }

  /** Whether all algorithms have had their turn. Only such instances count, so that means pair. */
  public boolean isComplete(Comparison comparison) {
    return comparison.runs().size() == algorithms.size();
  }

  /**
   * Includes the instance if it {@link #isComplete is complete}, and else counts it as left out.
   */
  public void add(Comparison comparison) {
    if (!isComplete(comparison)) {
      incomplete++;
      return;
    }
    Grade[] grades = new Grade[algorithms.size()];
    List<Grade> finished = comparison.grades();
    finished.forEach(grade -> grades[algorithms.indexOf(grade.run().algorithm())] = grade);
    instances++;
    proved += !finished.isEmpty() && comparison.fairest().proved() ? 1 : 0;
    certified += comparison.fairest().certified() ? 1 : 0;
    fairestScopes.addYardsticks(comparison);
    codingGains.add(comparison);
    comparison.largest().ifPresent(largest -> largestScopes.add(largest.among()));
    comparison.withDecoding().ifPresent(decoding -> decodingScopes.add(decoding.among()));
    double[] perLayer = new double[grades.length];
    double[] seconds = new double[grades.length];
    Arrays.fill(perLayer, Double.POSITIVE_INFINITY);
    Arrays.fill(seconds, Double.POSITIVE_INFINITY);
    boolean anyLayer = finished.stream().anyMatch(grade -> grade.total() > 0);
    double[] places = comparePairs(grades);
    for (int i = 0; i < grades.length; i++) {
      if (grades[i] == null) {
        entries.get(i).addFailed(places[i]);
      } else {
        entries.get(i).addFinished(places[i], grades[i]);
        gaps.add(i, grades[i]);
        perLayer[i] = anyLayer ? 1.0 / grades[i].total() : 1;
        seconds[i] = Math.max(MIN_SECONDS, grades[i].run().seconds());
      }
    }
    rateProfile.add(perLayer);
    timeProfile.add(seconds);
  }

  /** Returns each algorithm's place in fairness, from 1; those that tie share the mean. */
  private double[] comparePairs(Grade[] grades) {
    double[] places = new double[grades.length];
    Arrays.fill(places, 1);
    int pair = 0;
    for (int i = 0; i < grades.length; i++) {
      for (int j = i + 1; j < grades.length; j++, pair++) {
        int outcome =
            grades[i] == null || grades[j] == null
                ? Boolean.compare(grades[i] != null, grades[j] != null)
                : pairedComparisons.get(pair).add(grades[i].run().rates(), grades[j].run().rates());
        places[i] += (1 - outcome) / 2.0;
        places[j] += (1 + outcome) / 2.0;
      }
    }
    return places;
  }

  /** The number of instances that count. */
  public long instances() {
    return instances;
  }

  /** One row for each algorithm, the fairest first. */
  public Table ranking() {
    return RankingTables.ranking(entries);
  }

  /** Sentences on how far the ranking is proved, and on its marks. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "The optimum is proved on %s of %s instances.".formatted(proved, instances)
            + (proved == instances
                ? ""
                : " On the others it lies between the best code found and a bound.")
            + fairestScopes.sentence("The optimum or bound")
            + largestScopes.sentence("The largest total")
            + decodingScopes.sentence("The optimum with decoding"));
    if (certified > 0) {
      remarks.add(
          "It is certified on %s of them: a certificate was checked without any solver."
                  .formatted(certified)
              + (certified == proved
                  ? ""
                  : " The other proofs rest on the solver or on the max-flow bound."));
    }
    if (entries.stream().anyMatch(entry -> entry.statistics.decodesInside())) {
      remarks.add(
          "* decodes inside the network. It is graded against exact-decoding where that ran, and"
              + " otherwise against the bound without decoding: optimal where it meets that bound,"
              + " and above, which is not optimal, where it beats it.");
    }
    if (entries.stream().anyMatch(entry -> entry.statistics.onAcyclicPart())) {
      remarks.add(GradeTables.ACYCLIC_NOTE);
    }
    if (entries.stream().anyMatch(entry -> entry.statistics.loops() > 0)) {
      remarks.add(GradeTables.LOOP_NOTE);
    }
    if (entries.stream().anyMatch(entry -> entry.statistics.timeLimits() > 0)) {
      remarks.add("Runs that reached the time limit may not repeat.");
    }
    if (entries.stream().anyMatch(entry -> entry.statistics.failed() > 0)) {
      remarks.add(
          "A failed run takes the last place and is not optimal; other means leave it out.");
    }
    if (incomplete > 0) {
      remarks.add("Instances that still lack an algorithm, and are left out: " + incomplete + ".");
    }
    return remarks;
  }

  /** What each kind of coding adds, if an exact baseline or {@code exact-acyclic} ran. */
  @API(status = API.Status.INTERNAL)
  public Optional<Table> codingGains() {
    return CodingGainsTable.of(codingGains);
  }

  Table runs() {
    return RankingTables.runs(entries);
  }

  Table pairedComparisons() {
    return PairedComparison.table(pairedComparisons);
  }

  /** The gaps and the profiles. It ends the collecting. */
  List<Figure> distributions() {
    return List.of(
        gaps.figure(),
        rateProfile.figure(
            "profile-rate",
            "Performance profile of the total rate: the share of instances on which an algorithm"
                + " is within a factor of the best one. Higher is better.",
            "Best total rate ÷ own total rate"),
        timeProfile.figure(
            "profile-time",
            "Performance profile of the time: the share of instances on which an algorithm is"
                + " within a factor of the fastest one. Higher is better.",
            "Own time ÷ shortest time"));
  }
}
