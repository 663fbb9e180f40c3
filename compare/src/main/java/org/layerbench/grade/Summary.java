package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * One algorithm's grades over many instances. In means of rates and shares, a failed run counts as
 * a code that takes every link and delivers nothing.
 *
 * @param algorithm its name, with any options
 * @param grades one for each instance on which it finished
 * @param failed the number of instances on which it gave no legal code
 */
@API(status = STABLE)
public record Summary(String algorithm, List<Grade> grades, int failed) {
  /** Copies the grades, so that later changes to the list do not reach the summary. */
  public Summary {
    grades = List.copyOf(grades);
  }

  /** One summary for each algorithm, in the order in which they first appear. */
  public static List<Summary> of(List<Comparison> comparisons) {
    return Comparison.algorithms(comparisons).stream()
        .map(algorithm -> of(algorithm, comparisons))
        .toList();
  }

  private static Summary of(String algorithm, List<Comparison> comparisons) {
    List<Grade> grades = new ArrayList<>();
    int runs = 0;
    for (Comparison comparison : comparisons) {
      comparison.grade(algorithm).ifPresent(grades::add);
      runs += comparison.runs().stream().anyMatch(r -> r.algorithm().equals(algorithm)) ? 1 : 0;
    }
    return new Summary(algorithm, grades, runs - grades.size());
  }

  /** The number of finished runs whose grade passes the test. */
  public int count(Predicate<Grade> test) {
    return (int) grades.stream().filter(test).count();
  }

  /**
   * The number of runs with exactly this verdict: {@code ABOVE} does not count as {@code OPTIMAL}.
   */
  public int count(Verdict verdict) {
    return (int) GradeStatistics.of(this).count(verdict);
  }

  /**
   * The mean of a rate, a share or the time, as in {@code mean(Grade::shareOfOptimum)}; 0 if no run
   * has one. A failed run has no time. For a mean over the finished runs alone, use {@link
   * #grades}.
   */
  public double mean(ToDoubleFunction<Grade> measure) {
    return Stream.concat(grades.stream(), Collections.nCopies(failed, Score.FAILURE).stream())
        .mapToDouble(measure)
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(0);
  }

  /** The mean of {@link Grade#meanRate}: each instance weighs the same, whatever its size. */
  public double meanRate() {
    return mean(Grade::meanRate);
  }

  /** Whether any of its runs was allowed to decode at interior nodes. */
  public boolean decodesInside() {
    return GradeStatistics.of(this).decodesInside();
  }

  /** The counters that any of its runs report. */
  public List<String> counters() {
    return GradeStatistics.of(this).counters();
  }

  /** The mean of a counter over the finished runs, with 0 for one that does not report it. */
  public double meanCounter(String counter) {
    return GradeStatistics.of(this).meanCounter(counter);
  }
}
