package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;

/**
 * The runs on one instance, graded against whatever optima they establish.
 *
 * <p>The max-flow bound always holds, so a code that meets it is proved optimal even where no exact
 * method ran.
 */
@API(status = STABLE)
public final class Comparison {
  private final Facts facts;
  private final String instanceDigest;
  private final List<Run> runs;
  private final List<LeastCost> searches;
  private final List<Run.Finished> finished = new ArrayList<>();
  private final Optimum fairest;
  private final Map<OptimumKind, Optimum> optima = new EnumMap<>(OptimumKind.class);

  /** Derives the optima from the codes and bounds of the runs, which are all on one instance. */
  public Comparison(Facts facts, List<? extends Run> runs) {
    this(facts, "", runs, List.of());
  }

  /**
   * The same, with the {@link InstanceDigest} if it is known, and with searches for the least cost.
   */
  @API(status = API.Status.INTERNAL)
  public Comparison(
      Facts facts, String instanceDigest, List<? extends Run> runs, List<LeastCost> searches) {
    this.searches = List.copyOf(searches);
    this.facts = facts;
    this.instanceDigest = instanceDigest;
    this.runs = List.copyOf(runs);
    for (Run run : runs) {
      if (run instanceof Run.Finished done) {
        finished.add(done);
      }
    }
    fairest = markedIfCertified(optimum(Objective.FAIRNESS, Decoding.RECEIVERS_ONLY));
    for (OptimumKind kind : OptimumKind.values()) {
      ifSought(kind).ifPresent(optimum -> optima.put(kind, optimum));
    }
  }

  private Optional<Optimum> ifSought(OptimumKind kind) {
    if (kind == OptimumKind.ACROSS_LAYERS) {
      return Optional.of(fairest);
    }
    if (!kind.isOfWholeNetwork()) {
      return finished.stream()
          .filter(run -> run.seeks().equals(Optional.of(kind)))
          .map(run -> run.onAcyclicPart() ? optimumOfPart(run) : fairest)
          .reduce((first, second) -> first.proved() ? first : second);
    }
    if (kind.codes().isBaseline()) {
      return finished.stream()
              .anyMatch(run -> run.bound().isPresent() && run.keepsTo() == kind.codes())
          ? Optional.of(optimumWithin(kind.codes()))
          : Optional.empty();
    }
    return bounds(kind.objective(), kind.decoding()).isEmpty()
        ? Optional.empty()
        : Optional.of(optimum(kind.objective(), kind.decoding()));
  }

  /** Without a proof, only the max-flow bound of the whole network is known to hold. */
  private Optimum optimumOfPart(Run.Finished run) {
    boolean proved = run.counters().containsKey(Result.OPTIMAL_ON_PART);
    return new Optimum(
        Objective.FAIRNESS,
        run.rates().sorted(),
        (proved ? run.rates() : facts.maxLayers()).sorted(),
        CodeClass.ALL);
  }

  /** From the codes known to be of the class, and the bounds of the classes that contain it. */
  private Optimum optimumWithin(CodeClass baseline) {
    List<Bound> bounds = new ArrayList<>();
    for (Run.Finished run : finished) {
      run.bound()
          .filter(
              bound -> run.decoding() == Decoding.RECEIVERS_ONLY && holdsWithin(bound, baseline))
          .ifPresent(bounds::add);
    }
    bounds.add(maxFlowBound(Objective.FAIRNESS));
    List<Rates> codes =
        finished.stream()
            .filter(run -> baseline.contains(run.keepsTo()))
            .map(Run.Finished::rates)
            .filter(code -> bounds.stream().noneMatch(bound -> beats(code, bound)))
            .toList();
    Optimum found = Optimum.between(Objective.FAIRNESS, codes, bounds);
    // Where the class reaches the true optimum, the claim is as wide as that one's.
    return found.proved() && found.bound().equals(fairest.bound())
        ? fairest
        : new Optimum(Objective.FAIRNESS, found.best(), found.bound(), baseline);
  }

  private static boolean holdsWithin(Bound bound, CodeClass baseline) {
    return bound.objective() == Objective.FAIRNESS && bound.among().contains(baseline);
  }

  private Bound maxFlowBound(Objective objective) {
    return new Bound(objective, facts.maxLayers(), Bound.Proof.BOUND_MET, CodeClass.ALL);
  }

  /** A certificate among codes made of paths does not vouch for a solver's wider claim. */
  private Optimum markedIfCertified(Optimum fair) {
    boolean certified =
        finished.stream()
            .filter(Run.Finished::certified)
            .filter(
                run -> run.bound().map(Bound::among).orElse(CodeClass.ALL).contains(fair.among()))
            .anyMatch(run -> run.rates().compareFairness(fair.bound()) == 0);
    return new Optimum(fair.objective(), fair.best(), fair.bound(), fair.among(), certified);
  }

  private List<Bound> bounds(Objective objective, Decoding decoding) {
    return finished.stream()
        .filter(run -> run.decoding() == decoding)
        .flatMap(run -> run.bound().stream())
        .filter(bound -> bound.objective() == objective)
        .filter(bound -> !bound.among().isBaseline())
        .toList();
  }

  private Optimum optimum(Objective objective, Decoding decoding) {
    List<Rates> codes =
        finished.stream()
            .filter(run -> decoding == Decoding.INTERIOR || run.decoding() == decoding)
            .map(Run.Finished::rates)
            .filter(rates -> objective == Objective.FAIRNESS || givesAllTheFloor(rates))
            .collect(Collectors.toCollection(ArrayList::new));
    List<Bound> bounds = new ArrayList<>(bounds(objective, decoding));
    // A code from outside a bound's class can beat it. The bound then says nothing of the optimum.
    bounds.removeIf(
        bound ->
            !bound.among().containsEveryCheckedCode()
                && codes.stream().anyMatch(code -> beats(code, bound)));
    // A code that beats any other bound is a defect, as its grade says.
    codes.removeIf(code -> bounds.stream().anyMatch(bound -> beats(code, bound)));
    bounds.add(maxFlowBound(objective));
    return Optimum.between(objective, codes, bounds);
  }

  private static boolean beats(Rates code, Bound bound) {
    return bound.objective().compare(code, bound.rates()) > 0;
  }

  private boolean givesAllTheFloor(Rates rates) {
    Rates bounds = facts.maxLayers();
    int floor = bounds.values().stream().filter(bound -> bound > 0).min(Integer::compare).orElse(0);
    return rates.countAtLeast(floor) == bounds.countAtLeast(floor);
  }

  /** The algorithms that ran on any of the instances, in the order in which they first appear. */
  @API(status = API.Status.INTERNAL)
  public static List<String> algorithms(List<Comparison> comparisons) {
    return comparisons.stream()
        .flatMap(each -> each.runs.stream())
        .map(Run::algorithm)
        .distinct()
        .toList();
  }

  /** The name, size and max-flow bounds of the instance that was solved. */
  public Facts facts() {
    return facts;
  }

  /** The {@link InstanceDigest}; empty if it is not known. */
  @API(status = API.Status.INTERNAL)
  public String instanceDigest() {
    return instanceDigest;
  }

  /** What each of {@link #runs} counts as, the failed ones too. */
  @API(status = API.Status.INTERNAL)
  public List<Score> scores() {
    return runs.stream().map(this::score).toList();
  }

  /** What one of {@link #runs} counts as. */
  @API(status = API.Status.INTERNAL)
  public Score score(Run run) {
    if (!(run instanceof Run.Finished done)) {
      return new Score(
          facts, run.algorithm(), Optional.empty(), Optional.empty(), Optional.empty());
    }
    Grade grade = grade(done);
    boolean asOthers =
        grade.fairest().bound().equals(fairest.bound())
            && grade.largest().bound().total() == largest().orElse(fairest).bound().total();
    return new Score(
        facts,
        run.algorithm(),
        Optional.of(grade),
        asOthers ? Optional.empty() : ownKind(done),
        costGrade(done));
  }

  /** All runs, in the order given. */
  public List<Run> runs() {
    return runs;
  }

  /** The fair optimum and every other that some run sought, in the order of their kinds. */
  @API(status = API.Status.INTERNAL)
  public Map<OptimumKind, Optimum> optima() {
    return Collections.unmodifiableMap(optima);
  }

  private Optional<Optimum> optimum(OptimumKind kind) {
    return Optional.ofNullable(optima.get(kind));
  }

  /** The max-min fair optimum without interior decoding. */
  public Optimum fairest() {
    return fairest;
  }

  /** The largest total, where {@code exact-sum} ran. */
  public Optional<Optimum> largest() {
    return optimum(OptimumKind.LARGEST_TOTAL);
  }

  /** The max-min fair optimum with interior decoding, where {@code exact-decoding} ran. */
  public Optional<Optimum> withDecoding() {
    return optimum(OptimumKind.WITH_DECODING);
  }

  /** The max-min fair optimum of routing, where {@code exact-routing} ran. */
  public Optional<Optimum> withRouting() {
    return optimum(OptimumKind.ROUTING);
  }

  /** The max-min fair optimum of intra-layer coding, where {@code exact-intra-layer} ran. */
  public Optional<Optimum> withIntraLayerCoding() {
    return optimum(OptimumKind.INTRA_LAYER);
  }

  /**
   * Grades one of {@link #runs}. A run with interior decoding is graded against {@link
   * #withDecoding} where that is known, and otherwise like any other run. In the same way, {@code
   * routing}, {@code routing-search} and {@code exact-routing} are graded against {@link
   * #withRouting}, and {@code intra-layer} and {@code exact-intra-layer} against {@link
   * #withIntraLayerCoding}.
   */
  public Grade grade(Run.Finished run) {
    Optional<Optimum> own = ownKind(run).map(optima::get);
    return new Grade(facts, run, own.orElse(fairest), own.or(this::largest).orElse(fairest));
  }

  /** The known fair optimum, other than {@link #fairest}, whose rules are those of the run. */
  private Optional<OptimumKind> ownKind(Run.Finished run) {
    return optima.keySet().stream()
        .filter(kind -> kind.objective() == Objective.FAIRNESS && kind.decoding() == run.decoding())
        .filter(
            kind ->
                kind.decodesInside()
                    || (kind.codes().isBaseline() && kind.codes() == run.keepsTo()))
        .findFirst();
  }

  /**
   * Grades the cost of one of {@link #runs}; empty unless the least cost for its rates was sought.
   */
  public Optional<CostGrade> costGrade(Run.Finished run) {
    return CostGrade.of(run, finished, searches);
  }

  /** The grades of the finished runs. */
  public List<Grade> grades() {
    return finished.stream().map(this::grade).toList();
  }

  /** The named algorithm's grade, if it finished. */
  public Optional<Grade> grade(String algorithm) {
    return finished.stream()
        .filter(run -> run.algorithm().equals(algorithm))
        .findFirst()
        .map(this::grade);
  }

  /** One sentence for each failed run and each defect. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    for (Run run : runs) {
      if (run instanceof Run.Failed failed) {
        problems.add(
            "%s: %s failed: %s".formatted(facts.name(), failed.algorithm(), failed.cause()));
      } else if (run instanceof Run.Finished done && grade(done).verdict() == Verdict.DEFECT) {
        problems.add(
            "%s: defect: %s has rates %s, which beat the proved bound %s. Please report this."
                .formatted(
                    facts.name(),
                    done.algorithm(),
                    done.rates().sorted(),
                    grade(done).fairest().bound()));
      }
    }
    for (Run.Finished run : finished) {
      costGrade(run)
          .filter(cost -> cost.least() < cost.bound().cost())
          .ifPresent(
              cost ->
                  problems.add(
                      "%s: defect: the rates of %s can be had for %s, which beats the proved bound %s. Please report this."
                          .formatted(
                              facts.name(), run.algorithm(), cost.least(), cost.bound().cost())));
    }
    return problems;
  }
}
