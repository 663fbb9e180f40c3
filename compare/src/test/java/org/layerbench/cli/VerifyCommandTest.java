package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.json.SolutionJson;

class VerifyCommandTest {
  private static final String INSTANCE =
      """
      {"name": "demo", "source": "s", "receivers": ["t1", "t2"], "layers": 3, "edges": [
       {"from": "s", "to": "a", "capacity": 2}, {"from": "a", "to": "t1"},
       {"from": "a", "to": "t2"}, {"from": "s", "to": "t2"}]}
      """;
  private static final String SOLUTION =
      """
      {"format": 1, "instance": "demo", "algorithm": "min-req", "rates": {"t1": 1, "t2": 2},
       "links": [{"link": 0, "layers": [1, 1]}, {"link": 2, "inputs": [0]},
                 {"link": 3, "inputs": [0]}, {"link": 4, "layers": [1, 2]}]}
      """;

  private static final String LABELS =
      """
      {"id": 7, "cost": 4, "costBound": 4, "costAmong": "paths", "rates": {"t1": 1, "t2": 2},
       "labels": [{"from": "s", "to": "a", "label": 1, "count": 1},
                  {"from": "a", "to": "t1", "label": 1},
                  {"link": 3, "label": 1}, {"link": 4, "label": 2}]}
      """;

  @TempDir private Path folder;

  private Invocation verify(String solution, Object... options) throws IOException {
    Path instance = Files.writeString(folder.resolve("demo.json"), INSTANCE);
    Path file = Files.writeString(folder.resolve("code.json"), solution);
    return Invocation.of(
        Stream.concat(Stream.of("verify", instance, file), Stream.of(options)).toArray());
  }

  @Test
  void labelsStandInPlaceOfLinks() throws IOException {
    Invocation run = verify(LABELS);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("sorted rates: 1 2", "links used: 4 of 5", "verified");
    Invocation draw =
        Invocation.of("draw", folder.resolve("demo.json"), folder.resolve("code.json"));
    assertThat(draw.out()).as(draw.err()).contains("<svg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "to": "t1" | "to": "t11" | 1 | entry 2 of "labels" ("a" to "t11") names "t11", which is not a node. Did you mean "t1"?
          "a", "to": "t1" | "t1", "to": "a" | 1 | ("t1" to "a") names an edge that does not exist. One leads the other way.
          "count": 1 | "count": 3 | 1 | entry 1 of "labels" ("s" to "a") asks for 3 links, but the two nodes have 2.
          "link": 3 | "link": 2 | 1 | entry 2 of "labels" ("a" to "t1") asks for 1 link, but the two nodes have 1, of which other entries take 1.
          "count": 1 | "count": -1 | 1 | has count -1, which is negative
          "link": 3 | "link": 4 | 1 | entry 4 of "labels" (link 4) names the same link as entry 3
          "link": 3 | "link": 5 | 1 | entry 3 of "labels" (link 5) names a link that does not exist
          "label": 2 | "label": 4 | 1 | has label 4, but the highest layer is 3
          "label": 2 | "label": 0 | 1 | has label 0, but layers are counted from 1
          "label": 2 | "label": 1.5 | 2 | "label" in entry 4 of "labels" must be a whole number
          "label": 2 | "layer": 2 | 2 | entry 4 of "labels" has an unknown field "layer"
          , "label": 2 | `` | 2 | entry 4 of "labels" has no "label"
          "from": "a", | `` | 2 | entry 2 of "labels" has no "from"
          "link": 3 | "link": 3, "count": 2 | 2 | entry 3 of "labels" has a "link", and so takes no
          "labels" | "links" | 2 | field "from" belongs to an entry of "labels"
          "labels" | "links": [], "labels" | 2 | has both "links" and "labels"
          "labels" | "paths" | 2 | Give the links on them "labels"
          "cost": 4 | "cost": 3 | 1 | the stated cost is 3, but the code costs 4
          """)
  void faultyLabelsAreNamed(String sound, String faulty, int exitCode, String message)
      throws IOException {
    Invocation run = verify(LABELS.replace(sound, faulty));
    assertThat(run.err()).contains("code.json", message);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void countersThatAreNoWholeNumbersArePassedOver() {
    String solution = "{\"links\": [], \"counters\": %s}";
    String mixed =
        "{\"a\": 6, \"a\": 7, \"b\": 0.5, \"c\": [1], \"d\": NaN, \"e\": \"x\", \"f\": 1e99, \"g\": 2.0}";
    assertThat(SolutionJson.parse(solution.formatted(mixed), "file").counters())
        .isEqualTo(Map.of("a", 7L, "g", 2L));
    assertThat(SolutionJson.parse(solution.formatted("[1, {}]"), "file").counters()).isEmpty();
  }

  @Test
  void aSoundSolutionPasses() throws IOException {
    Invocation run = verify(SOLUTION);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("sorted rates: 1 2", "verified").doesNotContain("coding stage");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"t2\": 2 | \"t2\": 3 | 1 | stated rate of 3, but the code gives it 2",
        "\"t2\": 2 | \"t2\": 1 | 1 | stated rate of 1, but the code gives it 2",
        "\"t2\": 2 | \"t9\": 2 | 1 | is not a receiver",
        "[1, 1] | [1, 2] | 1 | but the code gives it 0",
        "[1, 2] | [1, 4] | 1 | within layers 1 to 3",
        "\"link\": 4 | \"link\": 5 | 1 | link 5 does not exist",
        "\"link\": 3 | \"link\": 2 | 1 | listed twice",
        "3, \"inputs\": [0] | 3, \"inputs\": [4] | 1 | does not enter",
        "3, \"inputs\": [0] | 3, \"inputs\": [1] | 1 | is unused",
        "3, \"inputs\": [0] | 3, \"layers\": [1, 1] | 1 | may not decode inside",
        "\"format\": 1 | \"format\": 2 | 2 | format 2",
        "]}]} | ]}] | 2 | ends before the document does"
      })
  void aTamperedSolutionIsRefused(String sound, String tampered, int exitCode, String message)
      throws IOException {
    Invocation run = verify(SOLUTION.replace(sound, tampered));
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err()).contains("code.json", message);
    assertThat(run.out()).doesNotContain("verified");
  }

  @Test
  void lossesInASmallFieldAreShownButAreNoFault() throws IOException {
    Invocation run = verify(SOLUTION, "--field-bits", 1, "--trials", 4000);
    assertThat(run.exitCode()).isZero();
    // t1 needs one non-zero coefficient, and t2 a second.
    assertThat(run.out())
        .contains("GF(2^1), 1 packet a layer, 4000 trials")
        .containsPattern("all receivers in full: 2[3-6]\\.\\d%");
  }

  @Test
  void aLargeFieldLosesNothing() throws IOException {
    assertThat(verify(SOLUTION, "--field-bits", 16, "--packets", 8, "--trials", 20).out())
        .contains("8 packets a layer", "mean total: 3.000", "all receivers in full: 100.0%");
  }

  @ParameterizedTest
  @CsvSource({"--field-bits, 256, 1 to 16", "--packets, 4, --field-bits"})
  void aCodingStageThatCannotBeIsBadUsage(String option, int value, String message)
      throws IOException {
    Invocation run = verify(SOLUTION, option, value);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
