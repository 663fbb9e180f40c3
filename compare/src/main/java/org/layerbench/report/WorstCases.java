package org.layerbench.report;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Decoding;
import org.layerbench.draw.Drawing;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Run;
import org.layerbench.grade.Verdict;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.listing.GradeTables;
import org.layerbench.listing.ReceiverTables;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/**
 * For each algorithm, the instance on which a fairer code beats its total by the largest share. A
 * network that is small enough to read goes before any larger one. The choice does not depend on
 * the order of the offers. Thread-safe.
 */
@API(status = STABLE)
public final class WorstCases {
  private static final int READABLE_LINKS = 100;
  private static final int DRAWABLE_LINKS_USED = 300;

  /** With bit rates a line stands for all links between two nodes, so the nodes are counted. */
  private static final int READABLE_NODES = 25;

  private static final int DRAWABLE_NODES = 80;

  /**
   * A run that another one beats in fairness.
   *
   * @param index the instance's place among all, which breaks ties
   * @param grade the beaten run beside its optimum
   * @param fairest the algorithm that found the fairest code
   */
  @API(status = STABLE)
  public record Case(long index, Grade grade, String fairest) {
    /** The name of the algorithm that was beaten. */
    public String algorithm() {
      return grade.run().algorithm();
    }

    private boolean isLarge() {
      Facts facts = grade.facts();
      return facts.bitRates().isEmpty()
          ? facts.links() > READABLE_LINKS
          : facts.nodes() > READABLE_NODES;
    }

    private double share() {
      return (double) grade.total() / grade.fairest().best().total();
    }
  }

  /**
   * A case with its two codes.
   *
   * @param shown the run that was beaten, and by which algorithm
   * @param own the beaten code, drawn first
   * @param fairest the code that beats it, drawn second
   */
  @API(status = STABLE)
  public record Exhibit(Case shown, Solution own, Solution fairest) {}

  private static final Comparator<Case> WORST_FIRST =
      Comparator.comparing(Case::isLarge)
          .thenComparingDouble(Case::share)
          .thenComparingLong(Case::index);

  private final Map<String, Exhibit> worst = new TreeMap<>();

  /** Starts without any case. {@link #offer} each comparison to it before making a report. */
  public WorstCases() {}

  /**
   * Considers each run on an instance.
   *
   * @param fetch asked for the codes of a case that is the worst so far; it may not have them
   * @return the cases that have been displaced
   */
  public synchronized List<Case> offer(
      long index, Comparison comparison, Function<Case, Optional<Exhibit>> fetch) {
    List<Case> displaced = new ArrayList<>();
    for (Grade grade : comparison.grades()) {
      if (!isDrawable(grade.run(), grade.facts()) || grade.verdict() != Verdict.SHORT) {
        continue;
      }
      Exhibit held = worst.get(grade.run().algorithm());
      Run.Finished fairest = fairest(grade, comparison);
      var offered = new Case(index, grade, fairest.algorithm());
      if (isDrawable(fairest, grade.facts())
          && (held == null || WORST_FIRST.compare(offered, held.shown) < 0)) {
        fetch
            .apply(offered)
            .map(exhibit -> worst.put(offered.algorithm(), exhibit))
            .ifPresent(old -> displaced.add(old.shown));
      }
    }
    return displaced;
  }

  private static boolean isDrawable(Run.Finished run, Facts facts) {
    return run.linksUsed() <= DRAWABLE_LINKS_USED
        || (!facts.bitRates().isEmpty() && facts.nodes() <= DRAWABLE_NODES);
  }

  /** Picks a case's two codes from all those of its instance. */
  public static Optional<Exhibit> among(List<Solution> solutions, Case shown) {
    Function<String, Optional<Solution>> by =
        name -> solutions.stream().filter(each -> each.algorithm().equals(name)).findFirst();
    return by.apply(shown.algorithm())
        .flatMap(own -> by.apply(shown.fairest).map(fairest -> new Exhibit(shown, own, fairest)));
  }

  /** Prefers a code without interior decoding, and then one with fewer links. */
  private static Run.Finished fairest(Grade beaten, Comparison comparison) {
    CodeClass among = beaten.fairest().among();
    return comparison.grades().stream()
        .map(Grade::run)
        .filter(run -> run.rates().compareFairness(beaten.fairest().best()) == 0)
        .filter(run -> !among.isBaseline() || among.contains(run.keepsTo()))
        .min(
            Comparator.comparing((Run.Finished run) -> run.decoding() == Decoding.INTERIOR)
                .thenComparingInt(Run.Finished::linksUsed))
        .orElseThrow();
  }

  /** Each case beside the fairest code, in order of the algorithms' names. */
  synchronized List<Figure> figures(AlgorithmList algorithms) {
    return worst.values().stream()
        .flatMap(exhibit -> figure(exhibit, algorithms).stream())
        .toList();
  }

  private static Solution labelled(Solution solution, AlgorithmList algorithms) {
    String label = algorithms.label(solution.algorithm());
    return label.equals(solution.algorithm())
        ? solution
        : Solution.check(solution.instance(), label, solution.decoding(), solution.code());
  }

  private static Optional<Figure> figure(Exhibit exhibit, AlgorithmList algorithms) {
    Case shown = exhibit.shown;
    Instance instance = exhibit.own.instance();
    List<Solution> both =
        List.of(labelled(exhibit.own, algorithms), labelled(exhibit.fairest, algorithms));
    String svg;
    try {
      svg = shown.isLarge() ? Drawing.svgOfUsedPart(instance, both) : Drawing.svg(instance, both);
    } catch (BadInputException tooLargeToLayOut) {
      return Optional.empty();
    }
    String caption =
        "On %s it gives the rates %s (first picture). %s, from %s, gives %s (second picture).%s"
            .formatted(
                shown.grade.facts().name(),
                GradeTables.rates(exhibit.own.rates()),
                shown.grade.fairest().proved()
                    ? shown
                        .grade
                        .fairest()
                        .among()
                        .qualify(
                            shown.grade.fairest().certified()
                                ? "The certified optimum"
                                : "The proved optimum")
                    : "The best code found" + GradeTables.amongBaseline(shown.grade),
                algorithms.label(shown.fairest),
                GradeTables.rates(exhibit.fairest.rates()),
                shown.isLarge() ? " Links that neither code uses are left out." : "");
    String algorithm = shown.algorithm();
    return Optional.of(
        new Figure(
            "worst-" + algorithm,
            algorithms.label(algorithm),
            caption,
            svg,
            Optional.of(ReceiverTables.beside(exhibit.own, exhibit.fairest))));
  }
}
