package org.layerbench.code;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A number of layers for each receiver.
 *
 * @param values the numbers of layers, in the order of the instance's receivers unless they were
 *     sorted
 */
@API(status = STABLE)
public record Rates(List<Integer> values) {
  /** Copies the values. */
  public Rates {
    values = List.copyOf(values);
  }

  /** The rates of receivers 0, 1 and so on, in that order. */
  public static Rates of(int... values) {
    return new Rates(Arrays.stream(values).boxed().toList());
  }

  /** The number of layers of the receiver at this position, counted from 0. */
  public int get(int receiver) {
    return values.get(receiver);
  }

  /** The number of receivers. */
  public int size() {
    return values.size();
  }

  /** The same values in ascending order. */
  public Rates sorted() {
    return new Rates(values.stream().sorted().toList());
  }

  /** The number of layers, summed over all receivers. */
  public int total() {
    return values.stream().mapToInt(Integer::intValue).sum();
  }

  /** How many receivers have at least the given number of layers. */
  public int countAtLeast(int level) {
    return (int) values.stream().filter(rate -> rate >= level).count();
  }

  /** Whether every receiver has at least as much as in the others. */
  @API(status = API.Status.INTERNAL)
  public boolean covers(Rates others) {
    return IntStream.range(0, size()).allMatch(receiver -> get(receiver) >= others.get(receiver));
  }

  /** Leximin order: positive if these rates are fairer than the others, and 0 if as fair. */
  public int compareFairness(Rates other) {
    return Arrays.compare(ascending(), other.ascending());
  }

  private int[] ascending() {
    int[] ascending = new int[values.size()];
    Arrays.setAll(ascending, values::get);
    Arrays.sort(ascending);
    return ascending;
  }

  /** The values with spaces between them, as in {@code 1 2 2}. */
  @Override
  public String toString() {
    return values.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
