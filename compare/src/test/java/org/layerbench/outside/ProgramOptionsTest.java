package org.layerbench.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.cli.Invocation;

@EnabledOnOs(OS.LINUX)
class ProgramOptionsTest {
  private static final Path BUTTERFLY = Invocation.ROOT.resolve("instances/samples/butterfly.json");

  /** Notes the options of each run, as a command or as a worker. */
  private static final String SCRIPT =
      """
      if [ "$2" = --command ]; then
        printf '%s\\n' "$LAYERBENCH_OPTIONS" >> "$1"; echo '{"links": []}'; exit
      fi
      while read -r line; do
        line=${line##*'"options": '}; printf '%s\\n' "${line%?}" >> "$1"; echo '{"links": []}'
      done
      """;

  @TempDir Path folder;

  private String program(String kind) throws IOException {
    Path script = Files.writeString(folder.resolve("mine.sh"), SCRIPT);
    return "mine=sh '%s' '%s' %s".formatted(script, folder.resolve("seen.log"), kind);
  }

  /** The options of the runs since the last call. */
  private List<String> seen() throws IOException {
    List<String> seen = Files.readAllLines(folder.resolve("seen.log"));
    Files.writeString(folder.resolve("seen.log"), "");
    return seen;
  }

  @ParameterizedTest
  @ValueSource(strings = {"--command", "--worker"})
  void allButSeedAndDecodingReachTheProgramAsStrings(String kind) throws IOException {
    String names = "mine,mine:seed=3:alpha=2:decoding=interior:tag=é\\=";
    Invocation run = Invocation.of("compare", BUTTERFLY, "-j", 1, kind, program(kind), "-a", names);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(seen()).containsExactly("{}", "{\"alpha\": \"2\",\"tag\": \"\\u00E9\\\\=\"}");
  }

  private Invocation study(String algorithms, String... more) throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            "{\"algorithms\": [%s], \"runs\": 1, \"sweeps\": [{\"family\": \"butterflies\"}]}"
                .formatted(algorithms));
    List<Object> words =
        new ArrayList<>(List.of("study", "run", spec, "-o", folder.resolve("study")));
    words.addAll(List.of("--command", program("--command")));
    words.addAll(List.of(more));
    return Invocation.of(words.toArray());
  }

  @Test
  void inAStudyAChangedOptionIsAnotherAlgorithm() throws IOException {
    String both = "\"mine:a=1\", \"mine:a=2\"";
    study("\"mine:a=1\"");
    assertThat(seen()).containsExactly("{\"a\": \"1\"}");
    study(both);
    assertThat(seen()).containsExactly("{\"a\": \"2\"}");
    study(both, "--redo", "mine:a=1");
    assertThat(seen()).containsExactly("{\"a\": \"1\"}");
    study(both, "--redo", "mine");
    assertThat(seen()).hasSize(2);
  }

  @Test
  void aStudyNoticesAnEditInAFileThatAnOptionNames() throws IOException {
    Path weights = Files.writeString(folder.resolve("weights"), "1");
    String algorithm = "\"mine:weights=" + weights + "\"";
    assertThat(study(algorithm).exitCode()).isZero();
    Files.writeString(weights, "22");
    assertThat(study(algorithm).err()).contains("another version of the program", "--redo mine");
  }
}
