package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.layerbench.grade.InstanceDigest;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

/** Baselines that other programs have saved again, and rows that are hard to match. */
class SavedBaselineTest {
  private static final String HEADER =
      "instance,algorithm,status,sorted_rates,links,error,instance_digest\n";

  @TempDir private Path folder;

  /** Against it the three networks are worse, the same and better. */
  private String clean;

  /** Min-Req gives its receiver as many layers as it has links. */
  private String write(String file, String name, int links) {
    var instance = new Instance(name, "s", List.of("t"), List.of(new Edge("s", "t", links)));
    InstanceJson.write(instance, folder.resolve("nets").resolve(file + ".json"));
    return InstanceDigest.of(instance);
  }

  @BeforeEach
  void writeNetworks() {
    clean =
        HEADER
            + "08,min-req,heuristic,3,2,,%s\n#1,min-req,heuristic,3,3,,%s\n(c,min-req,failed,,,(a; b),%s\n"
                .formatted(write("a", "08", 2), write("b", "#1", 3), write("c", "(c", 4));
  }

  private Invocation check(String baseline) throws IOException {
    Path file = Files.writeString(folder.resolve("old.csv"), baseline);
    return Invocation.of(
        "compare",
        folder.resolve("nets"),
        "-a",
        "min-req",
        "--format",
        "csv",
        "--baseline",
        file,
        "--fail-on-regression");
  }

  private static List<String> changes(Invocation run) {
    return Csv.rows(run.out()).stream().map(row -> row.get("change")).toList();
  }

  static Stream<Named<UnaryOperator<String>>> savings() {
    return Stream.of(
        Named.of("as it is", text -> text),
        Named.of("decimal points", text -> text.replaceAll(",(\\d)(?=,)", ",$1.0")),
        Named.of(
            "decimal commas",
            text -> text.replace("; ", " ").replace(',', ';').replaceAll(";(\\d)(?=;)", ";$1,0")),
        Named.of("three decimals", text -> text.replaceAll(",(\\d)(?=,)", ",\"$1,000\"")),
        Named.of("a status in a title", text -> "Heuristic,,,,,,\n" + text),
        Named.of("NA", text -> text.replaceAll(",(?=,)", ",NA")),
        Named.of("padded", text -> text.replace(",", " , ")),
        Named.of("upper case", text -> text.toUpperCase(Locale.ROOT)),
        Named.of("sep line", text -> "sep=\t\n" + text.replace(',', '\t')),
        Named.of("titles", text -> "Results; by instance, algorithm\n,,,\n" + text),
        Named.of(
            "altered names",
            text -> text.replace("\n08,", "\n8,").replace("#1,", "1-Jan,").replace("(c,", ",")),
        Named.of("index column", text -> "," + text.replaceAll("\n(?=.)", "\n7,")),
        Named.of("R's row names", text -> text.replaceAll("\n(?=.)", "\n7,")),
        Named.of("further columns", text -> text.replaceFirst("\n", ",cost,least_cost\n")),
        Named.of("joined to itself", text -> text + text));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void aFileThatWasSavedAgainGivesTheSameChanges(UnaryOperator<String> saving) throws IOException {
    Invocation run = check(saving.apply(clean));
    assertThat(changes(run)).as(run.err()).containsExactly("worse", "same", "better");
    assertThat(run.err()).contains("1 run got worse").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".{5}\\n(?=#)|'\n'|old.csv:2: instance_digest is",
        "heuristic,3,3|heuris,3,3|old.csv:3: status is",
        "heuristic,3,3|heuristic,2.5,3|old.csv:3: sorted_rates is",
        "heuristic,3,3|heuristic,3,x|old.csv:3: links is",
        "(.*\\n)(.*\\n)|$2$1|old.csv:1: this row stands above the header. Move line 2",
        "#1,min-req|#1,|old.csv:3: algorithm is",
        ",3,3,,.*|,3|old.csv:3: the row has 4 cells"
      })
  void aDamagedRowIsRefusedByItsLine(String part, String damage, String message)
      throws IOException {
    Invocation run = check(clean.replaceFirst(part, damage));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void rowsWithoutARunAreNamedAndTheCheckNeedsOneWithARun() throws IOException {
    Invocation some = check(clean.replace("08,min-req", "08,other"));
    assertThat(some.exitCode()).isZero();
    assertThat(some.err()).contains("1 row of the baseline matched no run: other on 08.");
    Invocation none = check(clean.replace("min-req", "min-req:seed=2"));
    assertThat(none.exitCode()).isEqualTo(1);
    assertThat(none.err()).contains("3 rows", "nothing was compared");
  }

  @Test
  void aRowWithoutADigestThatMayBeOfANewRunFailsTheCheck() throws IOException {
    String rows = HEADER + "x,min-req,heuristic,2,2,,\n#1,min-req,heuristic,3,3,,\n";
    Invocation run = check(rows);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("old.csv:2: this row has no digest, and may be of \"08\"");
    assertThat(check(rows.replace("\nx,", "\n08,")).exitCode()).isZero();
  }

  @Test
  void networksThatNoRowTellsApartArePairedInOrder() throws IOException {
    String twin = ",min-req,heuristic,2,2,," + write("d", "08", 2) + "\n";
    assertThat(changes(check(clean + "08" + twin)))
        .containsExactly("worse", "same", "better", "same");
    write("d", "8", 2);
    assertThat(changes(check(clean.replace("\n08,", "\n8,") + "8" + twin)))
        .containsExactly("worse", "same", "better", "same");
  }

  @ParameterizedTest
  @CsvSource({
    "ml-maxflow, '', gives another result",
    "min-req, 0123456789abcdef0123, another network"
  })
  void aDifferentRowThatIsLeftOverIsRefused(
      String algorithm, String digest, String cause, @TempDir Path home) throws IOException {
    Path butterfly = Invocation.ROOT.resolve("instances/samples/butterfly.json");
    List<String> lines =
        Invocation.of("compare", butterfly, "-a", "ml-maxflow", "--format", "csv")
            .out()
            .lines()
            .toList();
    String own = Csv.rows(String.join("\n", lines)).get(0).get("instance_digest");
    String other =
        lines
            .get(1)
            .replace("ml-maxflow", algorithm)
            .replace(",2 2,4,", ",1 2,3,")
            .replace(own, digest);
    Path baseline =
        Files.write(home.resolve("joined.csv"), List.of(lines.get(0), lines.get(1), other));
    Invocation run =
        Invocation.of(
            "compare",
            butterfly,
            "-a",
            "ml-maxflow,min-req",
            "--baseline",
            baseline,
            "--fail-on-regression");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("joined.csv:3", cause);
  }
}
