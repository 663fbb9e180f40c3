package org.layerbench.study;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.text.BadInputException;

/**
 * The {@code index}-th of {@code count} slices of a study, counted from 1.
 *
 * @param index which slice this process runs, from 1 to {@code count}
 * @param count into how many slices the study is divided
 */
@API(status = STABLE)
public record Shard(int index, int count) {
  /** The whole study. */
  public static final Shard ALL = new Shard(1, 1);

  /**
   * Checks the range.
   *
   * @throws BadInputException unless {@code index} is from 1 to {@code count}
   */
  public Shard {
    if (index < 1 || index > count) {
      throw new BadInputException(
          "there is no shard %s/%s: shards are counted from 1, as in 1/4 to 4/4."
              .formatted(index, count));
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    if (!text.matches("\\d{1,6}/\\d{1,6}")) {
      throw new BadInputException("a shard is written I/N, as in 2/4, with N below a million.");
    }
    String[] parts = text.split("/", 2);
    return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
  }

  String stem() {
    return "shard-" + index + "-of-" + count;
  }

  /** The form {@code I/N}, which {@link #parse} reads. */
  @Override
  public String toString() {
    return index + "/" + count;
  }
}
