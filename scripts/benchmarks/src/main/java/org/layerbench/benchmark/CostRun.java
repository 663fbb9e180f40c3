package org.layerbench.benchmark;

import java.time.Duration;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.CostReducer;
import org.layerbench.catalog.Catalog;
import org.layerbench.network.Instance;

/** One timed search for the least cost, with no limit but the clock's. */
record CostRun(Solution given, long least, long bound, double seconds) {
  static final Duration LIMIT = Duration.ofSeconds(10);

  static Solution solve(String algorithm, Instance network) {
    return Solution.solve(Catalog.builtIn().find(algorithm), network, Settings.within(LIMIT));
  }

  /** Searches all codes, also for the rates of a routing. */
  static CostRun of(Solution given) {
    return keepingItsClass(
        Solution.check(given.instance(), "given", given.decoding(), given.code()));
  }

  static CostRun keepingItsClass(Solution given) {
    long start = System.nanoTime();
    Solution cheapest = new CostReducer(Double.MAX_VALUE).reduce(given, Settings.within(LIMIT));
    double seconds = (System.nanoTime() - start) / 1e9;
    return new CostRun(given, cheapest.cost(), cheapest.costBound().orElseThrow().cost(), seconds);
  }

  boolean proved() {
    return least == bound;
  }
}
