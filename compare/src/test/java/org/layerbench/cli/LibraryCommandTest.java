package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryCommandTest {
  private static final Path INSTANCES = Invocation.ROOT.resolve("instances");

  @TempDir private Path folder;

  private Path copy(String instance) throws IOException {
    return Files.copy(INSTANCES.resolve(instance), folder.resolve("net.json"));
  }

  private void assertFault(String message) {
    Invocation run = Invocation.of("library", "check", folder);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("0 of 1 entries hold");
    assertThat(run.err()).contains(message);
  }

  @Test
  void ourLibraryHoldsAndIsSmall() throws IOException {
    Path hard = INSTANCES.resolve("hard");
    Invocation run = Invocation.of("library", "check", hard);
    assertThat(run.err())
        .as("mend this with: layerbench library renew instances/hard")
        .doesNotContain("error");
    assertThat(run.exitCode()).isZero();
    try (Stream<Path> files = Files.walk(hard)) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(5_000_000);
    }
  }

  @Test
  void aMissingOrStaleEntryIsAFaultUntilItIsRenewed() throws IOException {
    Path instance = copy("samples/kite-cover.json");
    assertFault("net.json: cannot read it");
    assertThat(Invocation.of("library", "renew", folder).out()).contains("1 certified");
    Files.delete(folder.resolve("best/net.cert.gz"));
    assertFault("net.cert.gz: cannot read it");
    Invocation.of("library", "renew", folder);
    Files.writeString(
        instance, Files.readString(instance).replaceFirst("\"to\"", "\"capacity\": 2, \"to\""));
    assertFault("best");
    assertThat(Invocation.of("library", "renew", folder).exitCode()).isZero();
  }

  @Test
  void anOpenEntryTakesOnlyAFairerCode() throws IOException {
    Path instance = copy("cases/more/slow-proof-1.json");
    Path stored = folder.resolve("best/net.json");
    assertThat(Invocation.of("library", "renew", folder, "--time-limit", 0.001).out())
        .contains("1 open");
    String first = Files.readString(stored);
    Path offered = folder.resolve("best/offered.json");
    Files.writeString(offered, "{\"links\": []}");
    Invocation.of("library", "renew", instance, "--code", offered, "--time-limit", 0.001);
    assertThat(stored).hasContent(first);

    String rates =
        Invocation.of("solve", instance, "-a", "ml-search", "-o", offered)
            .out()
            .lines()
            .filter(line -> line.startsWith("sorted rates: "))
            .findFirst()
            .orElseThrow()
            .split(": ")[1];
    assertThat(Invocation.of("library", "check", instance).out()).doesNotContain(rates);
    assertThat(
            Invocation.of("library", "renew", instance, "--code", offered, "--time-limit", 0.001)
                .out())
        .contains(rates);

    Files.writeString(stored, first.replace("\"upperBound\": [", "\"upperBound\": [0, "));
    assertFault("\"upperBound\" is not between");
  }
}
