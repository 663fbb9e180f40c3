package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @TempDir private Path folder;

  private Invocation verify(String solution, Object... options) throws IOException {
    Path instance = Files.writeString(folder.resolve("demo.json"), INSTANCE);
    Path file = Files.writeString(folder.resolve("code.json"), solution);
    return Invocation.of(
        Stream.concat(Stream.of("verify", instance, file), Stream.of(options)).toArray());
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
