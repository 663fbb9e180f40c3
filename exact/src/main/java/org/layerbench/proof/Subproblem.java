package org.layerbench.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.code.Rates;

/**
 * A search for rates that keep given counts at the lower levels, and have a large <em>value</em>:
 * the sum of the counts at the other levels. A level's count is the number of receivers that reach
 * it.
 *
 * <p>Few levels are needed. The counts below the open level are optimal, so no receiver can have a
 * rate below it that the best code does not use, and no layer above it matters yet. If the best
 * code has the rates 4, 4, 17 and 30, the subproblem of level 18 has only the levels 4, 17 and 18.
 * Where nodes may decode, every layer is a level, since any may be worth decoding.
 *
 * @param levels the rates that a receiver may have and the labels that a link may have, ascending
 * @param held the smallest count allowed at each of the first levels
 */
public record Subproblem(List<Integer> levels, List<Integer> held) {
  public Subproblem {
    levels = List.copyOf(levels);
    held = List.copyOf(held);
  }

  /** The subproblem of a level, given rates that are optimal below it. */
  static Subproblem of(OptimumKind problem, Rates rates, int floor, int level) {
    if (problem.objective() == Objective.TOTAL) {
      return total(rates, floor, level);
    }
    return problem.decodesInside()
        ? fairnessWithDecoding(rates, floor, level)
        : fairness(rates, level);
  }

  /**
   * Counts one level, and holds the counts of these rates below it. Where those are optimal, no
   * rate between them can occur, so the number of layers plays no part. A solution has receivers at
   * each of the lower levels but the last: all who have that one may rise.
   */
  public static Subproblem fairness(Rates rates, int level) {
    List<Integer> levels =
        new ArrayList<>(
            rates.values().stream().filter(r -> r > 0 && r < level).distinct().sorted().toList());
    List<Integer> held = levels.stream().map(rates::countAtLeast).toList();
    levels.add(level);
    return new Subproblem(levels, held);
  }

  /** The same with every layer from the floor up as a level, since any may be worth decoding. */
  public static Subproblem fairnessWithDecoding(Rates rates, int floor, int level) {
    List<Integer> levels = IntStream.rangeClosed(floor, level).boxed().toList();
    return new Subproblem(
        levels, levels.subList(0, level - floor).stream().map(rates::countAtLeast).toList());
  }

  /** Counts every layer above the floor, which all who have it in these rates must keep. */
  public static Subproblem total(Rates rates, int floor, int top) {
    return new Subproblem(
        IntStream.rangeClosed(floor, top).boxed().toList(), List.of(rates.countAtLeast(floor)));
  }

  /** The levels whose counts make up the value. */
  public List<Integer> counted() {
    return levels.subList(held.size(), levels.size());
  }

  public int top() {
    return levels.get(levels.size() - 1);
  }

  public int value(Rates rates) {
    return counted().stream().mapToInt(rates::countAtLeast).sum();
  }

  /** Throws unless the rates of a solver's code have the value that the solver claims. */
  public void requireValue(Rates rates, int claimed) {
    if (value(rates) < claimed) {
      throw new IllegalStateException("the solver's code does not give the rates that it claims");
    }
  }

  /** The position of the lowest level that includes the layer. */
  public int levelIndexOf(int layer) {
    return levelsUpTo(layer - 1);
  }

  /** How many levels are at most the given layer. */
  public int levelsUpTo(int layer) {
    int found = Collections.binarySearch(levels, layer);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
