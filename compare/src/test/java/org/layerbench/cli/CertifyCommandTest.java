package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve --certificate}, and {@code verify} on what it writes. */
class CertifyCommandTest {
  private static final Path INSTANCES = Invocation.ROOT.resolve("instances");
  private static final Path KITE = INSTANCES.resolve("samples/kite-cover.json");

  @TempDir private Path folder;

  private Invocation solve(Path instance, String algorithm, Path certificate) {
    return Invocation.of(
        "solve",
        instance,
        "-a",
        algorithm,
        "-o",
        folder.resolve("best.json"),
        "--certificate",
        certificate);
  }

  @ParameterizedTest
  @CsvSource({"best.cert, 108", "best.cert.gz, 31"})
  void theCertificateIsWrittenAndHolds(String name, int firstByte) throws IOException {
    Path certificate = folder.resolve(name);
    assertThat(solve(KITE, "exact", certificate).out()).contains("; certified)");
    assertThat(Files.readAllBytes(certificate)[0]).isEqualTo((byte) firstByte);
    assertThat(folder.resolve("best.json"))
        .content()
        .contains("\"proof\": \"solver\"", "\"certified\": true");
    Invocation run =
        Invocation.of("verify", KITE, folder.resolve("best.json"), "--certificate", certificate);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .contains("certified: no linear code", "relays mix with generic coefficients");
    assertThat(Invocation.of("verify", KITE, folder.resolve("best.json")).out())
        .contains("Its claim to be optimal is not checked.");
  }

  @ParameterizedTest
  @CsvSource({
    "cases/more/repeated-symbol.json, exact, takes several units",
    "cases/more/slow-proof-1.json, exact:work=0, not proved optimal"
  })
  void whereThereIsNoneAnEarlierFileDoesNotStay(String instance, String algorithm, String reason)
      throws IOException {
    Path certificate = Files.writeString(folder.resolve("best.cert"), "earlier");
    Invocation run = solve(INSTANCES.resolve(instance), algorithm, certificate);
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("no certificate is written", reason, "is removed");
    assertThat(certificate).doesNotExist();
    assertThat(folder.resolve("best.json")).content().doesNotContain("certified");
  }

  @ParameterizedTest
  @CsvSource({"exact-sum, best.cert, needs --algorithm exact", "exact, best.json, a file each"})
  void badUsageIsRefusedBeforeAnyWork(String algorithm, String name, String message) {
    Invocation run = solve(KITE, algorithm, folder.resolve(name));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void verifyLoadsNoClassOfAnAlgorithmOrSolver() throws IOException, InterruptedException {
    Path certificate = folder.resolve("best.cert");
    solve(KITE, "exact", certificate);
    Path log = folder.resolve("classes.txt");
    Process verify =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "verify",
                KITE.toString(),
                folder.resolve("best.json").toString(),
                "--certificate",
                certificate.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(verify.waitFor()).isZero();
    assertThat(Files.readAllLines(log))
        .anyMatch(line -> line.contains("org.layerbench.certificate.Refutation"))
        .noneMatch(
            line ->
                line.matches(
                    ".* (com.google.ortools|org.layerbench.(exact|ilp|cut|sat|search))\\..*"));
  }
}
