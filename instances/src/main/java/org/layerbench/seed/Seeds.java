package org.layerbench.seed;

import java.util.Random;

/** Random numbers that stay the same on every JDK, and are unrelated for neighbouring seeds. */
public final class Seeds {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private Seeds() {}

  /** {@link Random} has its sequence fixed by specification, but needs its seed scrambled. */
  public static Random random(long seed) {
    return new Random(derive(seed, 0));
  }

  /** The seed of the {@code index}-th part of a seeded whole (SplitMix64's output function). */
  public static long derive(long seed, long index) {
    long bits = seed + GOLDEN_GAMMA * (index + 1);
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
