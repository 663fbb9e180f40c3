package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoefficientsCommandTest {
  private static final Path BUTTERFLY = Invocation.ROOT.resolve("instances/samples/butterfly.json");

  /** Layers of 1 and 2 units. The inputs of link 3 are not in the order of their numbers. */
  private static final String INSTANCE =
      """
      {"source": "s", "receivers": ["t"], "layerRates": [1, 2], "edges": [
       {"from": "s", "to": "a", "capacity": 2}, {"from": "s", "to": "t"},
       {"from": "a", "to": "t", "capacity": 2}]}
      """;

  private static final String SOLUTION =
      """
      {"rates": {"t": 2},
       "field": {"bits": 8, "polynomial": 285}, "links": [
       {"link": 0, "layers": [1, 1], "coefficients": {"layers": [1]}},
       {"link": 1, "layers": [2, 2], "coefficients": {"layers": [2, 1]}},
       {"link": 2, "layers": [2, 2], "coefficients": {"layers": [27, 128]}},
       {"coefficients": {"inputs": [9, 0]}, "link": 3, "inputs": [1, 0]},
       {"link": 4, "inputs": [0], "coefficients": {"inputs": [5]}}]}
      """;

  @TempDir private Path folder;

  private Invocation verify(String solution) throws IOException {
    return Invocation.of(
        "verify",
        Files.writeString(folder.resolve("net.json"), INSTANCE),
        Files.writeString(folder.resolve("code.json"), solution));
  }

  @Test
  void coefficientsWrittenByHandAreVerified() throws IOException {
    Invocation run = verify(SOLUTION);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("decodes its rate with the coefficients from GF(2^8)");
  }

  /** 2 times 128 is 29 under the polynomial 285, and 27 under 283, which is not primitive. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [27, 128] | [29, 128]      | 1 | receiver "t" has rate 2, but decodes only 1 layer with
          285       | 283            | 1 | receiver "t" has rate 2, but decodes only 1 layer with
          [9, 0]    | [0, 9]         | 1 | decodes only 1 layer
          [27, 128] | [27]           | 1 | link 2 ("s" to "t") has 1 coefficient for "layers", but 2 fresh units.
          [5]       | [5, 5]         | 1 | link 4 ("a" to "t") has 2 coefficients for "inputs", but 1 input.
          [5]       | [256]          | 1 | has the coefficient 256, but the elements of GF(2^8) are 0 to 255.
          [5]       | [-1]           | 1 | has the coefficient -1
          {"inputs": [5]} | null     | 1 | link 4 ("a" to "t") has no "coefficients"
          [5]       | [0.5]          | 2 | code.json:7: a coefficient must be a whole number
          {"inputs": [5]} | {"input": [5]} | 2 | code.json:7: unknown field "input". Did you mean "inputs"?
          285       | 257            | 2 | code.json:2: the polynomial 257 is reducible (3 divides it
          285       | 29             | 2 | code.json:2: the polynomial is 29, but one of degree 8 lies from 256 to 511.
          285       | null           | 2 | code.json:2: the field has no "polynomial".
          "bits": 8 | "bits": 17     | 2 | code.json:2: the field has 17 bits
          {"bits": 8, "polynomial": 285} | null | 2 | code.json:3: a link has "coefficients", but the solution has no "field".
          """)
  void aFaultIsNamed(String right, String wrong, int exitCode, String message) throws IOException {
    Invocation run = verify(SOLUTION.replace(right, wrong));
    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.out()).doesNotContain("verified");
  }

  @Test
  void coefficientsAreCheckedWithoutStatedRatesToo() throws IOException {
    String wrong = SOLUTION.replace("{\"t\": 2}", "null").replace("[5]", "[0]");
    assertThat(verify(wrong).exitCode()).isEqualTo(1);
  }

  @Test
  void solveWritesCoefficientsThatVerifyAndKeepsTheProof() {
    Path file = folder.resolve("code.json");
    Invocation run =
        Invocation.of(
            "solve", BUTTERFLY, "-a", "exact", "--reduce-coding", "--field-bits", 8, "-o", file);
    assertThat(run.out())
        .contains("status: optimal", "coding nodes: 1 (1 before", "field reached: GF(2^1)");
    assertThat(file)
        .content()
        .contains(
            "\"field\": {\"bits\": 8, \"polynomial\": 285}",
            "\"codingNodes\": [\"c\"]",
            "\"smallestFieldBits\": 1");
    assertThat(Invocation.of("verify", BUTTERFLY, file).out()).contains("from GF(2^8)");
  }

  @Test
  void aFieldThatIsTooSmallIsReportedAndTheCodeIsKept() {
    Path instance = Invocation.ROOT.resolve("instances/hard/combination-5-2-3-1.json");
    Path file = folder.resolve("code.json");
    Invocation run = Invocation.of("solve", instance, "-a", "exact", "--field-bits", 1, "-o", file);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("no coefficients were found in GF(2^1)", "--field-bits 2.");
    assertThat(file).content().doesNotContain("coefficients");
    assertThat(Invocation.of("verify", instance, file).exitCode()).isZero();

    Invocation refused = Invocation.of("solve", instance, "--field-bits", 0);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "samples/butterfly, ml-maxflow, 't2: rate 2, 32 packets'",
    "hard/decoding-raises-the-optimum, exact-decoding, 'rate 2, 32 packets'",
    ", exact, 't: rate 2, 33 packets'"
  })
  void thePythonExampleGetsTheBytesBack(String name, String algorithm, String line)
      throws Exception {
    assumeTrue(Programs.onPath("python3").isPresent(), "python3 is not installed");
    Path instance =
        name == null
            ? Files.writeString(folder.resolve("net.json"), INSTANCE)
            : Invocation.ROOT.resolve("instances/" + name + ".json");
    Path file = folder.resolve("code.json");
    Invocation.of("solve", instance, "-a", algorithm, "--field-bits", 8, "-o", file);
    assertThat(stream(instance, file)).contains(line + " back byte for byte");

    Files.writeString(file, Files.readString(file).replaceAll("(?<=\"inputs\": \\[)1(?=]}})", "0"));
    assertThat(stream(instance, file)).doesNotContain("byte for byte").doesNotContain("Traceback");
  }

  private String stream(Path instance, Path solution) throws Exception {
    byte[] bytes = new byte[2000];
    new Random(1).nextBytes(bytes);
    Process python =
        new ProcessBuilder(
                "python3",
                Invocation.ROOT.resolve("docs/examples/stream.py").toString(),
                instance.toString(),
                solution.toString(),
                Files.write(folder.resolve("video"), bytes).toString())
            .redirectErrorStream(true)
            .start();
    return new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
