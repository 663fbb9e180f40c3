package org.layerbench.distributed;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Options;
import org.layerbench.seed.Seeds;

/**
 * How many ticks a message takes. Each pair of neighbours draws one delay from {@code least} to
 * {@code most}, which holds both ways for the whole run, so messages never overtake each other.
 *
 * @param least the minimum delay, in ticks
 * @param most the maximum delay, in ticks
 */
@API(status = STABLE)
public record Delays(int least, int most) {
  /** One tick on every link, so that simulated time counts hops. */
  public static final Delays UNIT = new Delays(1, 1);

  private static final int MAX_TICKS = 1_000_000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:\\.\\.(\\d{1,7}))?");

  /** Throws {@link IllegalArgumentException} unless {@code 1 <= least <= most <= 1000000}. */
  public Delays {
    if (!isValid(least, most)) {
      throw new IllegalArgumentException("delays " + least + ".." + most + " are no valid range.");
    }
  }

  /** Reads the option {@code delay=5} or {@code delay=1..10}. */
  public static Delays from(Options options) {
    Matcher range = RANGE.matcher(options.text("delay").orElse("1"));
    if (range.matches()) {
      int least = Integer.parseInt(range.group(1));
      int most = range.group(2) == null ? least : Integer.parseInt(range.group(2));
      if (isValid(least, most)) {
        return new Delays(least, most);
      }
    }
    throw options.error(
        "delay must be a whole number of ticks from 1 to "
            + MAX_TICKS
            + ", or an ascending range of them such as 1..10.");
  }

  int between(int tail, int head, long seed) {
    return least + Math.floorMod(Seeds.derive(Seeds.derive(seed, tail), head), most - least + 1);
  }

  private static boolean isValid(int least, int most) {
    return 1 <= least && least <= most && most <= MAX_TICKS;
  }
}
