package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintedTablesTest {
  private static final Path FOUR = Invocation.ROOT.resolve("instances/samples/four-receivers.json");
  private static final Path BUTTERFLY = FOUR.resolveSibling("butterfly.json");
  private static final String DECODES = "decodes inside the network, which the optimum may not.";

  @TempDir private Path folder;

  @Test
  void oneInstanceGetsItsTableAsTheReadmeShowsIt() throws IOException {
    String out = Invocation.of("compare", FOUR).out();
    assertThat(out).contains("\n* " + DECODES + "\n");
    assertThat(withoutTimes(Files.readString(Invocation.ROOT.resolve("README.md"))))
        .contains("```\n" + withoutTimes(out) + "```");
    assertThat(Invocation.of("compare", FOUR, "--summary").out()).startsWith("Summary");
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("(?m) +\\d+\\.\\d{3}$", "");
  }

  @Test
  void onlyAShareWithAnotherYardstickIsMarkedAndOnlyInPrint() {
    String out =
        Invocation.of(
                "compare",
                FOUR,
                BUTTERFLY,
                "-a",
                "exact,exact-routing,exact-intra-layer",
                "--save-figures",
                folder)
            .out()
            .replaceAll(" +", " ");
    assertThat(out)
        .contains(
            "exact 2 2 optimal 4 100.0% 100.0%",
            "exact-routing 1 2 optimal among routings 3 100.0%† 75.0%",
            "exact-intra-layer 2 2 optimal 4 100.0% 100.0%",
            "100.0%† 100.0%† 80.4%",
            "† is graded against the optimum with");
    assertThat(folder.resolve("tables/ranking.csv")).content().doesNotContain("†");
    assertThat(folder.resolve("tables/runs.tex"))
        .content()
        .contains("\\%$\\dagger$", "$\\dagger$ is graded");
  }

  @Test
  void theTerminalPutsRelatedColumnsTogetherAndFilesKeepTheirOrder() {
    assertThat(Invocation.of("compare", FOUR, "--summary", "--save-figures", folder).out())
        .contains("of optimum  of max-flow  at max-flow");
    assertThat(folder.resolve("tables/ranking.csv"))
        .content()
        .contains("links used,seconds,of max-flow\n");
  }

  @Test
  void everyLatexTableStatesItsUnitsAndKeepsTheMarkOfMinCut() throws IOException {
    Invocation.of("compare", FOUR, BUTTERFLY, "-a", "min-cut,exact", "--save-figures", folder);
    for (String name :
        "ranking runs head-to-head gaps rate links seconds profile-rate".split(" ", -1)) {
      String latex = Files.readString(folder.resolve("tables/" + name + ".tex"));
      assertThat(latex.replace("\\\\", " ").replace("- ", "-"))
          .as(name)
          .contains("min-cut {*}", "{*} " + DECODES)
          .containsPattern("\\((layers|s|\\\\%)\\)|Number of instances");
    }
  }

  @Test
  void aRunHasTheMarkOfMinCutInLatexAndNoneOfAnotherRun() {
    Path cyclic = folder.resolve("cyclic.json");
    Invocation.of(
        "import",
        FOUR.resolveSibling("topologies/woodland.graphml"),
        "--all-receivers",
        "--duplex",
        "-o",
        cyclic);
    String latex =
        Invocation.of(
                "compare",
                FOUR,
                cyclic,
                "-a",
                "ml-maxflow,min-cut",
                "--by-receiver",
                "--format=latex",
                "--save-figures",
                folder)
            .out();
    assertThat(latex).contains("\nmin-cut {*} & t1 &").doesNotContain("\nmin-cut &");
    assertThat(folder.resolve("tables/runs.tex"))
        .content()
        .contains("four-receivers & min-cut {*} &");
  }
}
