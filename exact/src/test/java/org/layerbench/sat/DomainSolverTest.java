package org.layerbench.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layerbench.sat.DomainSolver.Outcome;
import org.layerbench.seed.Seeds;

class DomainSolverTest {
  private record Rule(List<Range> conditions, int k, List<Range> terms) implements Step {
    boolean holds(IntUnaryOperator values) {
      return !conditions.stream().allMatch(condition -> has(condition, values))
          || terms.stream().filter(term -> has(term, values)).count() >= k;
    }

    void addTo(DomainSolver solver) {
      solver.require(conditions, k, terms, this);
    }
  }

  private static boolean has(Range range, IntUnaryOperator values) {
    int value = values.applyAsInt(range.variable());
    return range.min() <= value && value <= range.max();
  }

  private static Rule draw(int[] sizes, int orderOnly, Random random) {
    List<Integer> variables = new ArrayList<>(IntStream.range(0, sizes.length).boxed().toList());
    Collections.shuffle(variables, random);
    List<Range> terms = new ArrayList<>();
    for (int variable : variables.subList(2, 3 + random.nextInt(sizes.length - 2))) {
      int min = random.nextInt(sizes[variable]);
      terms.add(new Range(variable, min, min + random.nextInt(3)));
    }
    List<Range> conditions =
        variables.subList(0, random.nextInt(3)).stream()
            .map(
                it ->
                    it < orderOnly
                        ? Range.atLeast(it, random.nextInt(sizes[it]))
                        : Range.exactly(it, random.nextInt(sizes[it])))
            .toList();
    return new Rule(conditions, 1 + random.nextInt(1 + terms.size() / 2), terms);
  }

  private static List<int[]> solutions(int[] sizes, List<Rule> rules) {
    Stream<int[]> all = Stream.of(new int[0]);
    for (int size : sizes) {
      all =
          all.flatMap(
              start ->
                  IntStream.range(0, size)
                      .mapToObj(
                          it ->
                              IntStream.concat(Arrays.stream(start), IntStream.of(it)).toArray()));
    }
    return all.filter(values -> rules.stream().allMatch(rule -> rule.holds(i -> values[i])))
        .toList();
  }

  /** Half of the rules come only when violated, and the search pauses at every conflict. */
  @Test
  void agreesWithTryingAllValues() {
    int refuted = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = Seeds.random(seed);
      int[] sizes = random.ints(6, 1, 6).toArray();
      int orderOnly = seed % 3 * 3;
      List<Rule> rules =
          Stream.generate(() -> draw(sizes, orderOnly, random)).limit(4 + seed % 14).toList();
      var solver = new DomainSolver(sizes, orderOnly, true);
      IntStream.range(0, sizes.length).forEach(it -> solver.prefer(it, random.nextInt(sizes[it])));
      rules.subList(0, rules.size() / 2).forEach(rule -> rule.addTo(solver));
      Outcome outcome;
      do {
        outcome =
            solver.solve(
                () ->
                    rules.stream()
                        .filter(it -> !it.holds(solver::value))
                        .toList()
                        .forEach(it -> it.addTo(solver)),
                () -> true);
      } while (outcome == Outcome.STOPPED);
      if (outcome == Outcome.SATISFIED) {
        assertThat(rules).allMatch(rule -> rule.holds(solver::value));
      } else {
        refuted++;
        List<Rule> used = rulesBehind(solver.refutation().orElseThrow());
        assertThat(solutions(sizes, used)).as("seed %s", seed).isEmpty();
      }
    }
    assertThat(refuted).isBetween(80, 320);
  }

  @Test
  void noSolutionHasTwoStatementsThatExcludeEachOther() {
    int exclusions = 0;
    int explained = 0;
    for (int seed = 0; seed < 100; seed++) {
      Random random = Seeds.random(seed);
      int[] sizes = random.ints(6, 2, 4).toArray();
      List<Rule> rules = Stream.generate(() -> draw(sizes, 0, random)).limit(6).toList();
      var solver = new DomainSolver(sizes, 0, true);
      rules.forEach(rule -> rule.addTo(solver));
      List<Lemma> lemmas = new ArrayList<>();
      List<BitSet> graph =
          solver.exclusions(
              IntStream.range(0, 6).mapToObj(it -> Range.atLeast(it, 1)).toList(), lemmas::add);
      for (Lemma lemma : lemmas) {
        explained++;
        assertThat(solutions(sizes, rulesBehind(lemma)))
            .allMatch(
                values -> lemma.literals().stream().anyMatch(it -> values[it.variable()] == 0));
      }
      for (int[] values : solutions(sizes, rules)) {
        for (int i = 0; i < values.length; i++) {
          int own = values[i];
          assertThat(graph.get(i).stream()).allMatch(other -> own == 0 || values[other] == 0);
          exclusions += graph.get(i).cardinality();
        }
      }
    }
    assertThat(exclusions).isPositive();
    assertThat(explained).isPositive();
  }

  private static List<Rule> rulesBehind(Lemma lemma) {
    return lemma.derivation(Set.of()).stream()
        .filter(Rule.class::isInstance)
        .map(Rule.class::cast)
        .toList();
  }
}
