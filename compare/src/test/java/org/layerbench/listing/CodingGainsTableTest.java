package org.layerbench.listing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.batch.Batch;
import org.layerbench.code.Rates;
import org.layerbench.grade.CodingGains;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Run;
import org.layerbench.grade.Runs;

class CodingGainsTableTest {
  private static final Facts FACTS = new Facts("net", 5, 30, Rates.of(9, 9));
  private static final Run CODED =
      Runs.exact("exact", Rates.of(8, 8), Rates.of(8, 8), CodeClass.ALL);

  private static Comparison withRouting(Rates best, Rates bound) {
    return new Comparison(
        FACTS, List.of(CODED, Runs.exact("exact-routing", best, bound, CodeClass.ROUTING)));
  }

  private static String text(Comparison... comparisons) {
    return Listing.write(
            List.of(CodingGainsTable.of(CodingGains.of(List.of(comparisons))).orElseThrow()))
        .replaceAll(" +", " ");
  }

  @Test
  void anUnprovedGainIsARangeInTableSentenceAndJson() {
    Comparison open = withRouting(Rates.of(5, 5), Rates.of(9, 9));
    assertThat(text(open))
        .contains(
            "Coding across layers adds between 0 and 6 layers to routing (routing is not proved on 1 instance).",
            "routing 0 1 10 to 16\n",
            "across layers routing 0 1 0 to 1 16 0 to 6 0.0% to 60.0%");
    assertThat(
            ComparisonJson.write(
                new Batch.Outcome(List.of(open), List.of(), false),
                Optional.empty(),
                Optional.empty()))
        .contains("\"gainRange\": [0, 6]", "\"fairerRange\": [0, 1]");
  }

  @Test
  void provedGainsAndBoundsOfTheClassRaiseTheLowerEnd() {
    Comparison proved = withRouting(Rates.of(7, 8), Rates.of(7, 8));
    assertThat(text(proved))
        .contains("across layers routing 1 0 1 16 1 6.7%")
        .doesNotContain(" to ");
    assertThat(text(proved, withRouting(Rates.of(5, 5), Rates.of(7, 7))))
        .contains("across layers routing 1 1 2 32 3 to 7");
  }

  @Test
  void aFailedBaselineLeavesTheGainOpen() {
    var failed =
        new Comparison(FACTS, List.of(CODED, new Run.Failed("exact-routing", "no memory")));
    assertThat(text(failed, withRouting(Rates.of(8, 8), Rates.of(8, 8))))
        .contains("between 0 and 18 layers");
  }
}
