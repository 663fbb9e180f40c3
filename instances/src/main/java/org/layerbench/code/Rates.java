package org.layerbench.code;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A number of layers for each receiver. */
public record Rates(List<Integer> values) {
  public Rates {
    values = List.copyOf(values);
  }

  public static Rates of(int... values) {
    return new Rates(Arrays.stream(values).boxed().toList());
  }

  public int get(int receiver) {
    return values.get(receiver);
  }

  public int size() {
    return values.size();
  }

  /** The same values in ascending order. */
  public Rates sorted() {
    return new Rates(values.stream().sorted().toList());
  }

  public int total() {
    return values.stream().mapToInt(Integer::intValue).sum();
  }

  /** How many receivers have at least the given number of layers. */
  public int countAtLeast(int level) {
    return (int) values.stream().filter(rate -> rate >= level).count();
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

  @Override
  public String toString() {
    return values.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
