package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Run;
import org.layerbench.json.InstanceJson;
import org.layerbench.listing.Change;
import org.layerbench.listing.EarlierResults;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

class BaselineOptionTest {
  private static final Path FOUR = Invocation.ROOT.resolve("instances/cases/four-receivers.json");
  private static final String HEADER = "instance,algorithm,status,sorted_rates,links\n";

  @TempDir private Path folder;

  private Path copy(String name, String file) {
    Path path = folder.resolve("nets").resolve(file + ".json");
    InstanceJson.write(InstanceJson.read(FOUR).withName(name), path);
    return path;
  }

  private Invocation compare(Object... args) {
    return Invocation.of(
        Stream.concat(
                Stream.of("compare", folder.resolve("nets"), "-a", "ml-maxflow"), Stream.of(args))
            .toArray());
  }

  private Path baseline(String text) throws IOException {
    return Files.writeString(folder.resolve("old.csv"), text);
  }

  private Path ownBaseline() throws IOException {
    return baseline(csv());
  }

  /** ML-MaxFlow gives 1 1 2 3 on each copy. */
  @Test
  void runsAreComparedByFairnessAndTheWorseOnesAreNamed() throws IOException {
    List.of("a", "b", "c", "d", "e").forEach(name -> copy(name, name));
    Path old =
        baseline(
            HEADER
                + """
        a,ml-maxflow,heuristic,0 3 3 3,
        b,ml-maxflow,heuristic,1 1 2 3,
        c,ml-maxflow,heuristic,1 2 2 2,
        d,ml-maxflow,failed,,
        e,min-req,heuristic,1 1 2 3,
        """);
    assertThat(Csv.rows(compare("--baseline", old, "--format", "csv").out()))
        .map(row -> row.get("change"))
        .containsExactly("better", "same", "worse", "better", "new");
    assertThat(compare("--baseline", old, "--format", "json").out())
        .containsOnlyOnce("\"change\": \"worse\"");
    assertThat(compare("--baseline", old, "--format", "html").out())
        .contains("<h2>Worse runs</h2>");

    Invocation text = compare("--baseline", old, "--summary");
    assertThat(text.exitCode()).isZero();
    assertThat(text.out().replaceAll(" +", " "))
        .contains("better same worse new\n ml-maxflow 2 1 1 1\n")
        .endsWith(" c ml-maxflow 1 2 2 2 1 1 2 3\n");
    Invocation strict = compare("--baseline", old, "--fail-on-regression");
    assertThat(strict.exitCode()).isEqualTo(1);
    assertThat(strict.err()).contains("1 run got worse");
  }

  @Test
  void aFailureIsWorseThanACodeThatDeliversNothing() throws IOException {
    var earlier =
        new EarlierResults(baseline(HEADER + "n,a,heuristic,0,\nn,b,failed,,\n"), warning -> {});
    var now =
        new Comparison(
            new Facts("n", 2, 1, Rates.of(1)),
            List.of(new Run.Failed("a", "crash"), new Run.Failed("b", "crash")));
    assertThat(now.runs())
        .map(earlier.changes(List.of(now))::of)
        .containsExactly(Change.WORSE, Change.SAME);
  }

  @Test
  void manyRegressionsAreAllNamedOnOneScreen() throws IOException {
    List<String> names = IntStream.range(10, 40).mapToObj(i -> "net" + i).toList();
    names.forEach(name -> copy(name, name));
    Path old = baseline(csv().replace("1 1 2 3", "1 2 2 3"));
    assertThat(compare("--baseline", old, "--summary").out()).contains(names).hasLineCount(20);
  }

  private String csv() {
    return compare("--format", "csv").out();
  }

  @Test
  void itsOwnOutputIsTheSameUnderAnyNameAndAfterASpreadsheet() throws IOException {
    copy("=1+1", "a");
    copy("two\nlines, \"quoted\"", "b");
    InstanceJson.write(
        InstanceJson.read(FOUR.resolveSibling("butterfly.json")).withName("=1+1"),
        folder.resolve("nets/c.json"));
    assertThat(Csv.rows(compare("--baseline", ownBaseline(), "--format", "csv").out()))
        .map(row -> row.get("change"))
        .containsExactly("same", "same", "same");

    Files.delete(folder.resolve("nets/b.json"));
    Path saved = baseline("\ufeff" + csv().replace(',', ';').replace("\n", "\r\n"));
    Invocation run = compare("--baseline", saved, "--fail-on-regression");
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void anotherNetworkOfTheSameNameAndSizeIsRefusedBeforeAnyRun() throws IOException {
    Path file = folder.resolve("nets/n.json");
    InstanceJson.write(
        new Instance("n", "s", List.of("t"), List.of(new Edge("s", "t", 1), new Edge("s", "u", 1))),
        file);
    Path old = ownBaseline();
    InstanceJson.write(
        new Instance("n", "s", List.of("t"), List.of(new Edge("s", "u", 1), new Edge("s", "t", 1))),
        file);
    assertThat(compare("--baseline", old).exitCode()).as("only the order differs").isZero();

    InstanceJson.write(
        new Instance("n", "s", List.of("t"), List.of(new Edge("s", "u", 1), new Edge("u", "t", 1))),
        file);
    Invocation run = compare("--baseline", old, "--save-solutions", folder.resolve("saved"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains("old.csv:2", "another network named \"n\"", "Make a new baseline");
    assertThat(folder.resolve("saved")).doesNotExist();
    assertThat(compare("--baseline", ownBaseline()).exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,ml-maxflow,heuristic,1 1 2 3,999|old.csv:2: this row is of another network named \"a\": links was 999",
        "a,ml-maxflow,heuristic,1 1,|receivers was 2, and is now 4",
        "a,ml-maxflow,heuristic,1 x,|old.csv:2: sorted_rates is \"1 x\"",
        "a,ml-maxflow|old.csv:2: the row has 2 cells",
        "a,\"ml-maxflow|old.csv:2: a quoted cell",
        "a,b,failed,,/a,b,heuristic,1 1 1 1,|old.csv:3: line 2 gives another result"
      })
  void aBadRowIsNamed(String rows, String message) throws IOException {
    copy("a", "a");
    Invocation run = compare("--baseline", baseline(HEADER + rows.replace('/', '\n') + "\n"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void misuseIsRefusedOrWarnedOf() throws IOException {
    Path instance = copy("a", "a");
    assertThat(compare("--fail-on-regression").err()).contains("needs --baseline");
    assertThat(compare("--baseline", instance).err()).contains("a.json:1: there is no column");
    Path old = baseline(HEADER);
    assertThat(compare("--baseline", old).err()).contains("none of these runs");
    assertThat(compare("--baseline", old, "-o", old).exitCode()).isEqualTo(2);
    assertThat(old).hasContent(HEADER);
  }

  @Test
  void aTableOfReceiversIsRefusedWithAdviceThatWorks() throws IOException {
    copy("a", "a");
    Path old = baseline(compare("--by-receiver", "--format", "csv").out());
    assertThat(compare("--baseline", old).err()).contains("writes without --by-receiver");
    assertThat(compare("--by-receiver", "--format", "csv", "--baseline", ownBaseline()).out())
        .contains(",same");
  }
}
