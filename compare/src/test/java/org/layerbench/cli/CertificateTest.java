package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.certificate.Certificate;
import org.layerbench.cover.Graph;
import org.layerbench.cover.Graph.Pair;
import org.layerbench.cover.Reduction;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.forgery.BothCheckers;
import org.layerbench.forgery.BothCheckers.Verdicts;
import org.layerbench.forgery.ClaimTrials;
import org.layerbench.forgery.CoverTrials;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;

/** Each rule of docs/certificates.md, put to both checkers. */
class CertificateTest {
  /**
   * Nodes: s 0, a 1, b 2, c 3, t 4, u 5, x 6. The receivers a and b each need layer 1 on their one
   * link, so t cannot get layer 2. Links 0 and 1 leave s, 4 and 5 are parallel, and 8 is not live.
   */
  private static final String INSTANCE =
      """
      {"name": "demo", "source": "s", "receivers": ["a", "b", "t", "x"], "layers": 3, "edges": [
        {"from": "s", "to": "a"}, {"from": "s", "to": "b"},
        {"from": "a", "to": "c"}, {"from": "b", "to": "c"}, {"from": "c", "to": "t", "capacity": 2},
        {"from": "t", "to": "u", "capacity": 2}, {"from": "x", "to": "t"}]}
      """;

  private static final String SOLUTION =
      """
      {"algorithm": "mine", "rates": {"a": 1, "b": 1, "t": 1, "x": 0}, "links": [
        {"link": 0, "layers": [1, 1]}, {"link": 1, "layers": [1, 1]},
        {"link": 2, "inputs": [0]}, {"link": 4, "inputs": [2]}]}
      """;

  private static final String CERTIFICATE =
      """
      layerbench certificate 1
      bound 1
      bound 2
      bound 6
      layer 2
      1 count 2
      2 cut 1 1
      3 cut 2 1
      4 cut 4 2 1:0 2:1,2,3
      5 clause by 1 2 3 4
      end
      """;

  /**
   * For the vertex-cover network of a triangle. The vertices' receivers are the nodes 4, 6 and 8,
   * and one gets layer 2. The links 2, 5 and 8 lead from the source to the vertices.
   */
  private static final String TRIANGLE =
      """
      layerbench certificate 2
      bound 2
      bound 10
      bound 12
      bound 14
      layer 2
      1 cut 2 1 1:1
      2 cut 4 2 1:0 2:1,3
      3 cut 6 2 1:0 2:1,5
      4 cut 8 2 1:0 2:1,7
      5 cut 10 1 1:3,5,9
      6 cut 12 1 1:3,7,11
      7 cut 14 1 1:5,7,13
      8 clause r4<2 r6<2 by 1 2 3 5
      9 clause r4<2 r8<2 by 1 2 4 6
      10 clause r6<2 r8<2 by 1 3 4 7
      11 groups in 4,6,8
      end
      """;

  private static BothCheckers checkers;

  @TempDir private Path folder;
  private Path instance;
  private Path solution;
  private Path certificate;

  @BeforeAll
  static void startPython() throws IOException {
    assumeTrue(Programs.onPath("python3").isPresent(), "python3 is not installed");
    checkers = new BothCheckers(Invocation.ROOT);
  }

  @AfterAll
  static void stopPython() {
    if (checkers != null) {
      checkers.close();
    }
  }

  @BeforeEach
  void writeFiles() throws IOException {
    instance = Files.writeString(folder.resolve("net.json"), INSTANCE);
    solution = Files.writeString(folder.resolve("code.json"), SOLUTION);
    certificate = Files.writeString(folder.resolve("proof"), CERTIFICATE);
  }

  private void assertVerdict(int exitCode, String message) {
    Verdicts verdicts = checkers.check(instance, solution, certificate);
    assertThat(verdicts.message()).contains(message);
    assertThat(verdicts.java()).as(verdicts.message()).isEqualTo(exitCode);
    assertThat(verdicts.python()).as("Python's exit code").isEqualTo(exitCode);
  }

  private static void replace(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(old);
    Files.writeString(file, text.replace(old, replacement.replace(';', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bound 1     | bound 1;;  # remark;bound 1 1 2      | 0 | ''
          5 clause by | 6 clause r4=2 by 1;7 clause z0!=2 by 2;5 clause by 6 7 | 0 | ''
          5 clause by | 6 input 2 2;7 clause z2<2 by 2 6;5 clause by | 0 | ''
          5 clause by | 6 order 4 2;7 clause z4<2 z5>=2 by 6;5 clause by | 0 | ''
          5 clause by | 6 order 4 2;7 clause z5<2 z4>=2 by 6;5 clause by | 1 | proof:11: the certificate does not hold: the clause does not follow
          5 clause by | 6 input 4 2;7 clause z4<2 z2>=2 by 6;5 clause by | 1 | does not follow
          bound 6     | ''            | 1 | does not hold
          bound 6     | bound 6 0     | 1 | proof:4: the certificate does not hold: the set holds the source
          bound 6     | bound 3       | 1 | node 3 is not a receiver
          bound 6     | bound 6 7     | 1 | node 7 does not exist
          bound 6     | bound 4294967302 | 1 | does not exist
          bound 6     | 9 count 1     | 1 | must come after a "layer" line
          1 count 2   | bound 1       | 1 | must come before the first "layer"
          layer 2     | layer 1       | 1 | not one above a positive rate
          layer 2     | layer 3       | 1 | not one above a positive rate
          layer 2     | layer 4       | 1 | the stream has no layer 4
          1 count 2   | 1 count 1     | 1 | does not follow
          1 count 2   | 1 count 0     | 1 | 0 is not one of the levels
          5 clause by | 6 clause z0>=1 by;5 clause by | 0 | ''
          5 clause by | 6 clause z0>=2 by;5 clause by | 1 | does not follow
          5 clause by | 6 clause z0!=1 by;5 clause by | 1 | does not follow
          layer 2     | layer 2;layer 2 | 1 | ends without an empty clause
          1 count 2   | 1 count 3     | 1 | 3 is not one of the levels
          1 count 2   | 1 input 0 1   | 1 | link 0 leaves the source
          1 count 2   | 1 input 8 1   | 1 | link 8 is not live
          1 count 2   | 1 input 9 1   | 1 | link 9 does not exist
          1 count 2   | 1 order 5 1   | 1 | different edges
          3 cut 2 1   | 2 cut 2 1     | 1 | an earlier step has the number 2
          3 cut 2 1   | 3 cut 6 1     | 1 | has the bound 0
          3 cut 2 1   | 3 cut 2 1 2:  | 1 | the threshold 2 is above the rate 1
          2:1,2,3     | 2:1,2,3,0     | 1 | node 0 is listed twice
          2:1,2,3     | 2:1,2         | 1 | does not follow
          1:0 2       | 2:0 2         | 1 | does not follow
          by 1 2 3 4  | by 2 3 4      | 1 | does not follow
          by 1 2 3 4  | by 2 4 3      | 1 | does not follow
          by 1 2 3 4  | by 1 2 3 4 5  | 1 | no earlier step has the number 5
          5 clause by | 5 clause z0=1 by | 1 | ends without an empty clause
          certificate 1 | certificate 2 | 0 | ''
          certificate 1 | certificate 3 | 2 | proof:1: the format is "3"
          layerbench  | {             | 2 | this is no certificate
          end         | ''            | 2 | cut short
          end         | end;bound 1   | 2 | proof:12: there is more text after "end"
          1 count 2   | 1 count 2 2   | 2 | proof:6: expected the end of the line
          1 count 2   | 1 count -2    | 2 | expected a number
          1 count 2   | 1 sum 2       | 2 | but found "sum"
          1 count 2   | 1 count 0000000000000000002 | 2 | limit of 18 digits
          2:1,2,3     | 2:1,2,        | 2 | expected a number
          5 clause by | 5 clause z0>1 by | 2 | one of =, !=, >= and <
          5 clause by | 5 clause      | 2 | a literal or "by"
          bound 1     | bound 1;# é   | 2 | not ASCII
          """)
  void anEditedCertificate(String old, String replacement, int exitCode, String message)
      throws IOException {
    replace(certificate, old, replacement);
    assertVerdict(exitCode, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          net.json  | "layers": 3 | "layerRates": [1, 1, 2] | 0 | ''
          net.json  | "layers": 3 | "layerRates": [1, 2]    | 1 | layer 2 takes several units
          net.json  | "t"}]}      | "t"}, {"from": "s", "to": "c"}]} | 1 | does not follow
          net.json  | "t"}]}      | "t"}, {"from": "s", "to": "c", "capacity": 0}]} | 0 | ''
          net.json  | "t"}]}      | "t"}, {"from": "a", "to": "c", "capacity": 1025}]} | 0 | ''
          net.json  | "t"}]}      | "t"}, {"from": "u", "to": "t", "capacity": 1025}], "cycles": true} | 1 | capacity above 1024
          net.json  | "t"}]}      | "t"}, {"from": "t", "to": "s"}, {"from": "t", "to": "c"}], "cycles": true} | 0 | ''
          net.json  | "t"}]}      | "t"}, {"from": "t", "to": "a"}], "cycles": true} | 1 | does not follow
          net.json  | "t"}]}      | "t", "cost": 0}]}       | 0 | ''
          net.json  | "t"}]}      | "t", "cost": -1}]}      | 2 | cost
          code.json | "mine"      | "min-cut", "status": "heuristic" | 0 | ''
          code.json | "links"     | "labels": [], "links"   | 2 | has both "links" and "labels"
          code.json | "t": 1      | "t": 2                  | 1 | a stated rate of 2
          code.json | "inputs": [2] | "layers": [1, 1]      | 1 | may not decode inside
          """)
  void anEditedInstanceOrCode(
      String file, String old, String replacement, int exitCode, String message)
      throws IOException {
    replace(folder.resolve(file), old, replacement);
    assertVerdict(exitCode, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          among paths;bound 1             | PATHS | 0 | ''
          among paths;bound 1             | ALL   | 1 | proof:2: the certificate does not hold: it covers only codes made of paths
          bound 1                         | PATHS | 1 | layer 2 takes several units
          bound 1;among paths             | PATHS | 2 | must come right after the first line
          among paths;among paths;bound 1 | PATHS | 2 | must come right after the first line
          among routing;bound 1           | PATHS | 2 | expected "paths"
          """)
  void theScopeDecidesWhetherALayerMayTakeSeveralUnits(
      String start, CodeClass asked, int exitCode, String message) throws IOException {
    replace(instance, "\"layers\": 3", "\"layerRates\": [1, 2]");
    replace(certificate, "bound 1", start);
    Verdicts verdicts = checkers.check(instance, solution, certificate, asked);
    assertThat(verdicts.message()).contains(message);
    assertThat(List.of(verdicts.java(), verdicts.python())).containsOnly(exitCode);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in 4,6,8 | in 8,4,6                       | 0 | ''
          in 4,6,8 | in 4,6                         | 1 | proof:17: the certificate does not hold: the receiver at node 8 can still get layer 2, but is in no group
          in 4,6,8 | in 4,6 8                       | 1 | there are 2 groups, but the code gives layer 2 to 1
          in 4,6,8 | in                             | 1 | node 4 can still get
          in 4,6,8 | in 4,6,8,2                     | 1 | nodes 4 and 2 share a group
          in 4,6,8 | in 4,6,8,4                     | 1 | nodes 4 and 4 share a group
          in 4,6,8 | in 3                           | 1 | node 3 is not a receiver
          in 4,6,8 | in 4,6,4294967304              | 1 | does not exist
          10 clause r6<2 r8<2 by 1 3 4 7 | ''       | 1 | nodes 6 and 8 share a group
          r6<2 r8<2 by | r6<2 r8<2 z2=1 by          | 1 | nodes 6 and 8 share a group
          r6<2 r8<2 by | r6<3 r8<3 by               | 1 | nodes 6 and 8 share a group
          r6<2 r8<2 by | r6<2 r8>=1 by              | 1 | nodes 6 and 8 share a group
          10 clause r6<2 r8<2 by 1 3 4 7 | 20 input 6 2;10 clause z6<2 z8<2 by 1 20 | 1 | nodes 6 and 8 share a group
          11 groups | 12 groups r4=2 in 6,8;11 groups       | 0 | ''
          11 groups | 12 groups r4<2 in 4;11 groups         | 0 | ''
          11 groups | 12 groups r4!=2 r04=0 in 4;11 groups  | 0 | ''
          11 groups | 12 groups r4<2 in;11 groups           | 1 | node 4 can still get
          11 groups | 12 groups r4<1 in 4;11 groups         | 1 | node 6 can still get
          11 groups | 12 groups r4=2 in 6;11 groups         | 1 | node 8 can still get
          11 groups | 12 groups r4=2 r4<2 in;11 groups      | 1 | node 6 can still get
          11 groups | 12 groups z4<2 in 4;11 groups         | 1 | node 6 can still get
          11 groups | 12 groups z4=2 in 6,8;11 groups       | 1 | node 4 can still get
          11 groups | 12 groups z99=2 in 4,6,8;11 groups    | 1 | link 99 does not exist
          in 4,6,8 | r4<2 in 4;12 groups in 6,8             | 0 | ''
          in 4,6,8 | r4<2 in 4;12 groups r4=2 in 6,8;13 clause by 11 12 | 0 | ''
          in 4,6,8 | r4<2 in 4                      | 1 | ends without an empty clause
          end      | layer 2;1 groups in 4,6,8;end  | 1 | nodes 4 and 6 share a group
          certificate 2 | certificate 1             | 2 | proof:17: a "groups" step needs the first line
          in 4,6,8 | in 4,6,                        | 2 | expected a number
          in 4,6,8 | by 4,6,8                       | 2 | a literal or "in"
          """)
  void anEditedCertificateWithGroups(String old, String replacement, int exitCode, String message)
      throws IOException {
    var triangle = Graph.numbered(3, List.of(new Pair(0, 1), new Pair(0, 2), new Pair(1, 2)));
    Instance network = new Reduction(triangle, 2).instance("triangle");
    InstanceJson.write(network, instance);
    SolutionJson.write(
        Solution.solve(new Exact(Goal.FAIR), network, Settings.unlimited()), solution);
    Files.writeString(certificate, TRIANGLE);
    replace(certificate, old, replacement);
    assertVerdict(exitCode, message);
  }

  @Test
  void thePythonCheckerRefusesLabelsWithAdviceThatWorks() throws IOException {
    Path labels =
        Files.writeString(
            folder.resolve("demo.json"),
            """
            {"labels": [{"link": 0, "label": 1}, {"link": 1, "label": 1},
                        {"from": "a", "to": "c", "label": 1}, {"from": "c", "to": "t", "label": 1}]}
            """);
    Verdicts verdicts = checkers.check(instance, labels, certificate);
    assertThat(List.of(verdicts.java(), verdicts.python())).containsExactly(0, 2);

    Path script = Invocation.ROOT.resolve("scripts/check-certificate");
    Process python =
        new ProcessBuilder(
                "python3",
                script.toString(),
                instance.toString(),
                labels.toString(),
                certificate.toString())
            .start();
    List<String> advice = python.errorReader().lines().toList();
    assertThat(advice.get(0)).contains("demo.json: gives \"labels\"", "DIR/<instance name>.json");
    Object[] command =
        Stream.of(advice.get(1).strip().split(" "))
            .skip(1)
            .map(
                word -> word.equals("INSTANCE") ? instance : word.replace("DIR", folder.toString()))
            .toArray();
    assertThat(Invocation.of(command).exitCode()).isZero();
    assertThat(advice.get(2)).contains("DIR/<instance name>.mine.json");
    assertThat(
            checkers.python(instance, folder.resolve("demo.mine.json"), certificate, CodeClass.ALL))
        .isZero();
  }

  @Test
  void boundsAloneMustShowEveryLayer() throws IOException {
    Files.writeString(certificate, "layerbench certificate 1\nbound 1\nbound 2\nbound 6\nend");
    assertVerdict(1, "layer 2 has no refutation, and the bounds allow it to 1 receivers");
  }

  @Test
  void aBoundAllowsItsOwnLayer() throws IOException {
    Files.writeString(
        certificate, "layerbench certificate 1\nbound 1\nbound 2\nbound 4\nbound 6\nend");
    assertVerdict(1, "layer 2 has no refutation, and the bounds allow it to 1 receivers");
  }

  /** Nodes: a 0, t 1, s 2. A set around the source has nothing entering it. */
  @Test
  void theSourceNeedNotBeTheFirstNode() throws IOException {
    Files.writeString(
        instance,
        """
        {"source": "s", "receivers": ["t"], "edges": [{"from": "a", "to": "t"}, {"from": "s", "to": "a"}]}
        """);
    Files.writeString(solution, "{\"links\": []}");
    Files.writeString(certificate, "layerbench certificate 1\nbound 1 0 2\nend");
    assertVerdict(1, "the set holds the source, node 2");
  }

  @Test
  void aCertifiedSolutionHasTheScopeOfItsCertificate() {
    Solution code = SolutionJson.read(solution, warning -> {}).check(InstanceJson.read(instance));
    for (CodeClass scope : List.of(CodeClass.ALL, CodeClass.PATHS)) {
      String text =
          CERTIFICATE.replace("bound 1", scope.isLimited() ? "among paths\nbound 1" : "bound 1");
      assertThat(code.certify(Certificate.ofText(text, "text"), CodeClass.PATHS).among())
          .isEqualTo(scope);
    }
  }

  @Test
  void gzipTabsAndWindowsLineEndsAreRead() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(certificate))) {
      out.write(CERTIFICATE.replace("\n", " \r\n").replace(' ', '\t').getBytes("US-ASCII"));
    }
    assertVerdict(0, "");
    byte[] packed = Files.readAllBytes(certificate);
    Files.write(certificate, Arrays.copyOf(packed, packed.length - 6));
    assertVerdict(2, "proof: cannot read it");
  }

  @Test
  void whatIsMissingOrPastALimitIsRefused() throws IOException {
    replace(certificate, "bound 1", "bound" + " ".repeat(1 << 24) + "1");
    assertVerdict(2, "proof:2: the line is past the limit of 16 MiB");
    try (var sparse = new RandomAccessFile(certificate.toFile(), "rw")) {
      sparse.setLength((1 << 28) + 1);
    }
    assertVerdict(2, "past the size limit of 256 MiB");
    Files.delete(certificate);
    assertVerdict(2, "no such file");
  }

  @ParameterizedTest
  @EnumSource(names = {"ALL", "PATHS"})
  void noFalseClaimIsAccepted(CodeClass among) throws IOException {
    var trials = new ClaimTrials(checkers, folder, among);
    for (int seed = 0; seed < 5; seed++) {
      trials.run(seed);
    }
    assertThat(trials.faults()).isEmpty();
    assertThat(trials.withRefutation()).isPositive();
    assertThat(ClaimTrials.Kind.values())
        .filteredOn(kind -> !kind.isAboutGroups())
        .filteredOn(kind -> among.isLimited() || !kind.name().startsWith("SCOPE"))
        .allMatch(kind -> trials.count(kind).trials() > 0);
  }

  @Test
  void noFalseClaimAboutAVertexCoverIsAccepted() throws IOException, NoCertificateException {
    var trials = new ClaimTrials(checkers, folder, CodeClass.ALL);
    CoverTrials.run(trials, 0);
    CoverTrials.run(trials, 1);
    assertThat(trials.faults()).isEmpty();
    assertThat(ClaimTrials.Kind.values())
        .filteredOn(ClaimTrials.Kind::isAboutGroups)
        .allMatch(kind -> trials.count(kind).trials() > 0);
  }
}
