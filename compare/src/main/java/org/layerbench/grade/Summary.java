package org.layerbench.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.layerbench.grade.GradeStatistics.Quantity;

/** One algorithm's grades over many instances. Means are over its finished runs, 0 if none. */
public record Summary(String algorithm, List<Grade> grades, int failed) {
  public Summary {
    grades = List.copyOf(grades);
  }

  /** One summary for each algorithm, in the order in which they first appear. */
  public static List<Summary> of(List<Comparison> comparisons) {
    return comparisons.stream()
        .flatMap(comparison -> comparison.runs().stream())
        .map(Run::algorithm)
        .distinct()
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

  public int count(Predicate<Grade> test) {
    return (int) grades.stream().filter(test).count();
  }

  public int count(Verdict verdict) {
    return (int) GradeStatistics.of(this).count(verdict);
  }

  public double mean(ToDoubleFunction<Grade> measure) {
    return grades.stream().mapToDouble(measure).average().orElse(0);
  }

  /** Layers for each receiver. */
  public double meanRate() {
    return GradeStatistics.of(this).mean(Quantity.RATE);
  }

  public boolean decodesInside() {
    return GradeStatistics.of(this).decodesInside();
  }

  /** The counters that any of its runs report. */
  public List<String> counters() {
    return GradeStatistics.of(this).counters();
  }

  public double meanCounter(String counter) {
    return GradeStatistics.of(this).meanCounter(counter);
  }
}
