package org.layerbench.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.text.BadInputException;

class SpecsTest {
  private static final String SPEC =
      """
      {"algorithms": ["min-req"], "runs": 3,
       "sweeps": [
        {"family": "random", "fieldBits": 8,
         "parameters": {"nodes": [20, 40], "receivers": 4}, "figures": ["rate"]}]}
      """;

  @TempDir private Path folder;

  private StudySpec read(String text) throws IOException {
    return Specs.read(Files.writeString(folder.resolve("my.json"), text), warning -> {});
  }

  private static List<Long> seeds(StudySpec spec) {
    var plan = new Plan(spec);
    return IntStream.range(0, plan.size()).mapToObj(task -> plan.task(task).seed()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"runs\" | \"run\" | 1 | Did you mean \"runs\"?",
        "\"runs\": 3 | \"runs\": 0 | 1 | at least 1",
        "\"runs\": 3 | \"timeLimit\": -1 | 1 | negative",
        "\"runs\": 3 | \"format\": 2 | 1 | format 2",
        "[\"min-req\"] | [] | 1 | no \"algorithms\"",
        "[\"min-req\"] | [{\"command\": \"x\"}] | 1 | \"command\"",
        "[\"min-req\"] | [[]] | 1 | must be text",
        "\"random\" | \"randon\" | 3 | Did you mean \"random\"?",
        "\"family\" | \"folder\" | 3 | there is no folder",
        "\"family\": \"random\" | \"name\": \"x\" | 3 | neither",
        "\"fieldBits\": 8 | \"fieldBits\": 256 | 3 | 1 to 16",
        "\"fieldBits\": 8 | \"fieldBits\": 2.5 | 3 | whole number",
        "\"fieldBits\": 8 | \"packets\": 8 | 3 | needs \"fieldBits\"",
        "\"fieldBits\": 8 | \"name\": \"a/b\" | 3 | must not be empty or hold",
        "\"nodes\" | \"node\" | 3 | Did you mean \"nodes\"?",
        "[20, 40] | [20, 3] | 3 | 3 nodes cannot hold",
        "[20, 40] | [20, 2e1] | 4 | each value once",
        "[20, 40] | [] | 4 | at least one value",
        "[20, 40] | 1e999999999 | 4 | limit",
        "\"rate\" | \"rates\" | 4 | Did you mean \"rate\"?",
        "\"rate\" | {\"measure\": \"rate\", \"at\": 30} | 3 | [20, 40]"
      })
  void aFaultNamesFileLineAndCause(String sound, String faulty, int line, String cause) {
    assertThatThrownBy(() -> read(SPEC.replace(sound, faulty)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("my.json:" + line + ": ", cause);
  }

  @Test
  void everyBuiltInSpecSurvivesBeingStored() throws IOException {
    for (String name : Specs.BUILT_IN) {
      StudySpec spec = Specs.find(name, warning -> {});
      assertThat(spec.name()).isEqualTo(name);
      assertThat(read(Specs.storedText(spec))).isEqualTo(spec);
    }
  }

  @Test
  void spellingRunsAndFiguresDoNotMakeADifferentStudy() throws IOException {
    StudySpec same = read(SPEC.replace("20,", "20.0,").replace("rate", "links")).withRuns(9);
    assertThat(read(SPEC).differences(same)).isEmpty();
    assertThat(read(SPEC.replace("40", "41")).differences(same)).containsExactly("sweeps");
  }

  @Test
  void networksDependOnSeedSettingAndRunAndOnNothingElse() throws IOException {
    List<Long> seeds = seeds(read(SPEC));
    assertThat(seeds).hasSize(6).doesNotHaveDuplicates();
    assertThat(seeds(read(SPEC).withRuns(5))).startsWith(seeds.toArray(Long[]::new));
    assertThat(seeds(read(SPEC.replace("4}", "4, \"density\": 3.7}")))).isEqualTo(seeds);
    assertThat(seeds(read(SPEC.replace("[20, 40]", "[40, 30, 20]")))).containsAll(seeds);
    assertThat(seeds(read(SPEC).withSeed(2))).doesNotContainAnyElementsOf(seeds);
  }

  @Test
  void thePapersFirstNetworkNeverChanges() {
    Task first = new Plan(Specs.find("paper", warning -> {})).task(0);
    assertThat(first.name()).isEqualTo("size/nodes=20/1");
    assertThat(first.seed()).isEqualTo(16_118_062_103L);
  }

  @Test
  void eachShardGetsItsShareOfEachPoint() throws IOException {
    var plan = new Plan(read(SPEC).withRuns(4));
    assertThat(IntStream.range(0, plan.size()).filter(task -> plan.shardOf(task, 2) == 0))
        .map(task -> plan.task(task).point().name())
        .containsExactly(
            "random/nodes=20", "random/nodes=40", "random/nodes=20", "random/nodes=40");
  }

  @Test
  void aStudyPastTheLimitIsRefused() {
    assertThatThrownBy(() -> new Plan(read(SPEC).withRuns(999_999_999)))
        .hasMessageContaining("limit");
  }
}
