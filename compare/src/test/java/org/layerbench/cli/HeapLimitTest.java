package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program with a heap that is too small for a network of 300,000 edges. */
class HeapLimitTest {
  private static final Path BUTTERFLY = Invocation.ROOT.resolve("instances/samples/butterfly.json");

  @TempDir private Path folder;

  private static String lines(String form, String separator) {
    return IntStream.range(0, 300_000)
        .mapToObj(i -> form.formatted(i, i + 1))
        .collect(Collectors.joining(separator));
  }

  private String inSmallHeap(String... args) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx24m", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(2);
    return output;
  }

  @Test
  void compareNamesTheFileAndGradesTheOthers() throws Exception {
    String edges = lines("{\"from\": \"%s\", \"to\": \"%s\"}", ",");
    Files.writeString(
        folder.resolve("big.json"),
        "{\"source\": \"0\", \"receivers\": [\"9\"], \"edges\": [" + edges + "]}");
    assertThat(inSmallHeap("compare", "big.json", BUTTERFLY.toString(), "-a", "min-req", "-j", "1"))
        .contains("error: big.json: it is past the memory limit", "butterfly: ");
  }

  @Test
  void aStudyNamesTheFileAndTakesItUpInALargerHeap() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("nets")).resolve("big.txt"), lines("hub n%s", "\n"));
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
        {"name": "big", "runs": 1, "algorithms": ["routing"],
         "sweeps": [{"name": "files", "topologies": "nets", "parameters": {"receivers": 1}}]}
        """);
    assertThat(inSmallHeap("study", "run", "spec.json", "-o", "out"))
        .contains("big.txt: it is past the memory limit");
    Invocation again = Invocation.of("study", "run", spec, "-o", folder.resolve("out"));
    assertThat(Csv.ofStudy(folder.resolve("out"))).as(again.err()).hasSize(1);
  }
}
