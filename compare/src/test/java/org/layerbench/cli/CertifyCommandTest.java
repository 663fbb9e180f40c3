package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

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
  void layerRatesAllowACertificateAmongPathsWhichIsNeverTakenForMore() throws IOException {
    Path instance = INSTANCES.resolve("cases/more/repeated-symbol.json");
    Path best = folder.resolve("best.json");
    Path certificate = folder.resolve("best.cert");
    assertThat(solve(instance, "exact", certificate).err()).contains("--among paths");
    Invocation run =
        Invocation.of(
            "solve",
            instance,
            "-a",
            "exact",
            "-o",
            best,
            "--certificate",
            certificate,
            "--among",
            "paths");
    assertThat(run.out()).contains("certified; among codes made of paths");
    assertThat(best).content().contains("\"among\": \"paths\"");
    assertThat(certificate).content().startsWith("layerbench certificate 1\namong paths\n");

    Invocation strict = Invocation.of("verify", instance, best, "--certificate", certificate);
    assertThat(strict.exitCode()).isEqualTo(1);
    assertThat(strict.err()).contains("best.cert:2:", "--among paths");
    Invocation scoped =
        Invocation.of("verify", instance, best, "--certificate", certificate, "--among", "paths");
    assertThat(scoped.exitCode()).isZero();
    assertThat(scoped.out())
        .contains("certified among codes made of paths")
        .doesNotContain("no linear code");
    assertThat(Invocation.of("verify", instance, best, "--among", "paths").err())
        .contains("--certificate");
  }

  @Test
  void aLargeVertexCoverIsCertifiedByGroupsAndReused() {
    Path instance = INSTANCES.resolve("hard/cover-random-100-400-1.json");
    Path certificate = folder.resolve("best.cert");
    assertThat(solve(instance, "exact", certificate).out()).contains("; certified)");
    assertThat(certificate).content().startsWith("layerbench certificate 2\n").contains(" groups ");
    Path optima = folder.resolve("optima");
    for (String outcome : List.of("0 reused, 1 newly certified", "1 reused")) {
      assertThat(Invocation.of("compare", instance, "-a", "exact", "--optima", optima).err())
          .contains(outcome);
    }
  }

  @Test
  void theOptionGivesAWideCertificateWhereThereIsOne() {
    Path certificate = folder.resolve("best.cert");
    Invocation.of("solve", KITE, "-a", "exact", "--certificate", certificate, "--among", "paths");
    assertThat(certificate).content().contains("layer 2").doesNotContain("among");
  }

  @Test
  void aBaselineIsCertifiedOnlyWhereCodingAddsNothing() {
    Path certificate = folder.resolve("best.cert");
    assertThat(solve(KITE, "exact-routing", certificate).out()).contains("; certified)");
    assertThat(
            Invocation.of("verify", KITE, folder.resolve("best.json"), "--certificate", certificate)
                .out())
        .contains("The code is a routing");
    Invocation behind =
        solve(INSTANCES.resolve("samples/butterfly.json"), "exact-routing", certificate);
    assertThat(behind.out()).contains("among routings").doesNotContain("certified");
    assertThat(behind.err()).contains("a fairer code gives layer 2");
  }

  @Test
  void anOptimaFolderAndALibraryKeepTheScope() throws IOException {
    Instance large = InstanceJson.read(INSTANCES.resolve("cases/more/slow-proof-3.json"));
    Path instance = Files.createDirectory(folder.resolve("library")).resolve("rates.json");
    InstanceJson.write(large.withLayers(Layers.withRates(List.of(1, 1, 1, 1, 2))), instance);
    Path optima = folder.resolve("optima");
    for (String outcome : List.of("0 reused, 1 newly certified", "1 reused")) {
      Invocation run = Invocation.of("compare", instance, "-a", "exact", "--optima", optima);
      assertThat(run.err()).contains(outcome).doesNotContain("warning");
      assertThat(run.out()).contains("certified", "among codes made of paths");
    }
    assertThat(
            Invocation.of(
                    "compare", instance, "-a", "exact:among=generic:work=0", "--optima", optima)
                .err())
        .contains("0 reused");

    assertThat(Invocation.of("library", "renew", instance).out())
        .contains("certified among codes made of paths");
    Path stored = instance.resolveSibling("best/rates.json");
    Files.writeString(
        stored, Files.readString(stored).replace("\"among\": \"paths\"", "\"among\": \"all\""));
    assertThat(Invocation.of("library", "check", instance).exitCode()).isEqualTo(1);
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
                    ".* (com.google.ortools|org.layerbench.(exact|proof|ilp|cut|sat|search))\\..*"));
  }
}
