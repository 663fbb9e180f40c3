package org.layerbench.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.cli.Invocation;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

class SavedSolutionsTest {
  private static final Path BUTTERFLY = Invocation.ROOT.resolve("instances/samples/butterfly.json");
  private static final String NOTHING = "{\"links\": []}";
  private static final String ONE_LAYER_TO_T1 =
      "{\"status\": \"optimal\", \"labels\": [{\"link\": 0, \"label\": 1}, {\"link\": 2, \"label\": 1}]}";

  @TempDir Path folder;

  private void save(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Invocation compare(String names, Object... more) {
    Stream<Object> words =
        Stream.of(
            "compare", BUTTERFLY, "--solutions", "mine=" + folder, "-a", names, "--format", "csv");
    return Invocation.of(Stream.concat(words, Stream.of(more)).toArray());
  }

  @Test
  void aFileWithTheAlgorithmsNameGoesFirstAndOnlyItsCodeIsBelieved() throws IOException {
    save("butterfly.json", NOTHING);
    assertThat(compare("mine").out()).contains("butterfly,mine,heuristic,unproved,0 0,");
    save("butterfly.mine.json", ONE_LAYER_TO_T1);
    assertThat(compare("mine").out()).contains("butterfly,mine,heuristic,unproved,0 1,");
  }

  @Test
  void theTimeOfReadingAFileIsInNoMean() throws IOException {
    save("butterfly.json", NOTHING);
    Object[] words = {"compare", BUTTERFLY, "--solutions", "mine=" + folder, "-a", "mine"};
    assertThat(Invocation.of(words).out())
        .contains("from file")
        .doesNotContain("reused", "starting a process")
        .doesNotContainPattern("\\d\\.\\d{4}");
    assertThat(compare("mine").out()).doesNotContainPattern(",\\d+\\.\\d{6},");
  }

  @Test
  void optionsChooseTheFileThatWasSavedForThem() throws IOException {
    save("butterfly.json", NOTHING);
    save("butterfly.mine_a=1.json", ONE_LAYER_TO_T1);
    Invocation run = compare("mine:a=1,mine:a=2");
    assertThat(run.out()).contains("mine:a=1,heuristic,unproved,0 1,", "mine:a=2,failed");
    assertThat(run.err()).contains("has no file butterfly.mine_a=2.json.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          other.json | {"links": []} | has no file butterfly.mine.json or butterfly.json
          butterfly.json | {"links": [ | butterfly.json:1: broken JSON
          butterfly.json | {"links": [{"link": 99, "layers": [1, 1]}]} | butterfly.json: its code is illegal
          butterfly.json | {"rates": {"t1": 2, "t2": 2}, "links": []} | butterfly.json: it made a false claim
          """)
  void aMissingOrFaultyFileIsAFailedRun(String name, String text, String cause) throws IOException {
    save(name, text);
    Invocation run = compare("mine,min-req");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).contains("butterfly,mine,failed", "butterfly,min-req,heuristic");
  }

  @Test
  void decodingInsideTheNetworkMustBeAllowed() throws IOException {
    save(
        "butterfly.json",
        """
        {"algorithm": "min-cut",
         "links": [{"link": 0, "layers": [1, 1]}, {"link": 2, "layers": [1, 1]}]}""");
    assertThat(compare("mine").err()).contains("-a mine:decoding=interior");
    assertThat(compare("mine:decoding=interior").exitCode()).isZero();
  }

  @Test
  void aFileThatMayBeForAnotherInstanceGetsAWarning() throws IOException {
    save("butterfly.json", "{\"instance\": \"kite\", \"links\": []}");
    var namesake = new Instance("butterfly", "s", List.of("t"), List.of(new Edge("s", "t", 1)));
    save("namesake", InstanceJson.text(namesake));
    assertThat(compare("mine", folder.resolve("namesake")).err())
        .contains("names instance \"kite\"", "two instances named \"butterfly\"");
  }

  @Test
  void aMissingFolderAndOtherCommandsAreRefused() {
    Invocation run = compare("mine", "--solutions", "other=" + folder.resolve("none"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("none: there is no such folder");
    assertThat(Invocation.of("solve", BUTTERFLY, "--solutions", "mine=" + folder).err())
        .contains("--solutions");
  }

  @Test
  void twoAlgorithmsNeverShareAFile() {
    String longName = "mine:a=" + "x".repeat(200);
    assertThat(Stream.of("mine:a=x/y", "mine:a=x_y", "mine:a=x*y", longName + 1, longName + 2))
        .map(name -> SolutionFolder.fileName("net", name))
        .doesNotHaveDuplicates()
        .contains("net.mine_a=x_y.json");
  }
}
