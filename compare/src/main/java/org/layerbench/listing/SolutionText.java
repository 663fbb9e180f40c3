package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.CostBound;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.grade.Run;
import org.layerbench.importer.BitStream;
import org.layerbench.network.Instance;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;
import org.layerbench.text.BitRates;
import org.layerbench.text.Spelling;

/** One solution for people to read. */
public final class SolutionText {
  private SolutionText() {}

  /** The status, each receiver's rate, and the totals. */
  public static String write(Solution solution) {
    var out = new StringBuilder();
    String title = solution.algorithm() + " on " + solution.instance().name();
    out.append(TableFormat.TEXT.escape(title)).append('\n');
    out.append("status: ").append(status(solution)).append('\n');
    out.append(rates(solution));
    solution.counters().forEach((name, value) -> out.append(name + ": " + value + "\n"));
    return out.append(String.format(Locale.ROOT, "seconds: %.3f\n", solution.seconds())).toString();
  }

  /** Each receiver's rate beside its max-flow, and the totals. */
  public static String rates(Solution solution) {
    Instance instance = solution.instance();
    List<Integer> maxLayers = instance.maxLayers();
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(new Column<>("receiver", i -> Cell.text(instance.receivers().get(i))));
    columns.add(new Column<>("rate", i -> Cell.whole(solution.rates().get(i))));
    columns.add(new Column<>("max-flow", i -> Cell.whole(instance.maxFlows().get(i))));
    if (!instance.layers().isUnlimited()) {
      columns.add(new Column<>("max layers", i -> Cell.whole(maxLayers.get(i))));
    }
    if (!instance.layers().bitRates().isEmpty()) {
      columns.add(
          new Column<>(
              "bit/s", i -> Cell.whole(instance.layers().bitRate(solution.rates().get(i)))));
    }
    return TableFormat.TEXT.write(
            Table.of(columns, IntStream.range(0, maxLayers.size()).boxed().toList()))
        + "sorted rates: %s\ntotal: %s (max-flow bound %s)\nlinks used: %s of %s\n"
            .formatted(
                GradeTables.rates(solution.rates()),
                solution.rates().total(),
                new Rates(maxLayers).total(),
                solution.linksUsed(),
                instance.linkCount()
                    + BitStream.of(instance.layers())
                        .map(stream -> ", each of " + BitRates.exact(stream.unit()))
                        .orElse(""))
        + cost(solution)
        + (solution.hasLoop()
            ? "loop: the in-out tables have one, so the code needs memory\n"
            : "");
  }

  /** What a certificate has shown of the solution, with its scope. */
  public static String certified(Solution solution) {
    CodeClass own = CodeClass.of(solution.instance(), solution.code());
    return (solution.among().isLimited()
            ? "certified among codes made of paths: no such code is fairer. A code that cancels may be."
            : "certified: no linear code without interior decoding is fairer, where relays mix with generic coefficients.")
        + (CodeClass.INTRA_LAYER.contains(own)
            ? "\nThe code is %s, and so also the fairest %s."
                .formatted(
                    own == CodeClass.ROUTING ? "a routing" : "an intra-layer code", own.phrase())
            : "");
  }

  /** The lines that say more than the number of links does. */
  private static String cost(Solution solution) {
    Instance instance = solution.instance();
    var out = new StringBuilder();
    Run.Finished run = Run.Finished.of(solution);
    if (!instance.layers().bitRates().isEmpty()) {
      long edges =
          solution.code().links().stream()
              .mapToInt(link -> instance.edgeOf(link.link()))
              .distinct()
              .count();
      out.append(
          "bandwidth: %s in all, on %s of %s\n"
              .formatted(
                  BitRates.exact(run.codeCost().bandwidth()),
                  edges,
                  Spelling.count(instance.edges().size(), "edge")));
    }
    if (instance.hasCosts() || solution.costBound().isPresent()) {
      out.append(
          "cost: "
              + solution.cost()
              + solution.costBound().map(bound -> describe(bound, solution.cost())).orElse("")
              + "\n");
    }
    Marks.notesOnLinks(run.ignoredCost() ? List.of(solution.algorithm()) : List.of())
        .forEach(note -> out.append(note).append('\n'));
    return out.toString();
  }

  private static String describe(CostBound bound, long cost) {
    return " ("
        + bound
            .among()
            .qualify(
                bound.cost() == cost
                    ? "the least for these rates, proved"
                    : "not proved to be the least; lower bound " + bound.cost())
        + ")";
  }

  private static String status(Solution solution) {
    List<String> remarks = new ArrayList<>();
    solution.bound().ifPresent(bound -> remarks.add(describe(bound, solution.status())));
    if (solution.isCertified()) {
      remarks.add("certified");
    }
    if (solution.among().isLimited()) {
      remarks.add(solution.among().phrase());
    }
    if (solution.onAcyclicPart()) {
      remarks.add("on an acyclic part of the network, since it needs a DAG");
    }
    if (solution.timeLimitReached()) {
      remarks.add("the time limit was reached, so the result may not repeat");
    }
    if (solution.decoding() == Decoding.INTERIOR) {
      remarks.add("decodes inside the network");
    }
    return solution.status() + (remarks.isEmpty() ? "" : " (" + String.join("; ", remarks) + ")");
  }

  private static String describe(Bound bound, Status status) {
    if (status == Status.OPTIMAL) {
      return bound.proof() == Bound.Proof.BOUND_MET
          ? "proved: the max-flow bound is met"
          : "proved by the solver";
    }
    return bound.objective() == Objective.TOTAL
        ? "not proved; upper bound on the total: " + bound.rates().total()
        : "not proved; upper bound: " + GradeTables.rates(bound.rates());
  }
}
