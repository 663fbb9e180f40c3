package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
  private static final Path NETWORK =
      Invocation.ROOT.resolve("instances/samples/four-receivers.json");

  @TempDir Path folder;

  @Test
  void thePictureInTheManualIsWhatTheCommandDraws() {
    Path picture = folder.resolve("both.svg");
    var run = Invocation.of("draw", NETWORK, solve("ml-maxflow"), solve("min-cut"), "-o", picture);
    assertThat(run.exitCode()).isZero();
    assertThat(picture).hasSameTextualContentAs(Invocation.ROOT.resolve("docs/img/two-codes.svg"));
  }

  @Test
  void anIllegalCodeIsNotDrawn() throws IOException {
    Path bad = folder.resolve("bad.json");
    Files.writeString(bad, "{\"links\": [{\"link\": 99, \"layers\": [1, 1]}]}");
    Path picture = folder.resolve("bad.svg");
    var run = Invocation.of("draw", NETWORK, bad, "-o", picture);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("bad.json: the code is illegal: link 99");
    assertThat(picture).doesNotExist();
  }

  @Test
  void statedRatesGiveWayToDerivedOnes() throws IOException {
    Path boast = Files.writeString(folder.resolve("b.json"), "{\"rates\":{\"t2\":3},\"links\":[]}");
    var run = Invocation.of("draw", NETWORK, boast);
    assertThat(run.out()).contains(">0 / 3<", "b.json<");
    assertThat(run.err()).contains("a stated rate of 3");
  }

  @Test
  void badUsageLosesNothing() {
    Path one = solve("min-req");
    assertThat(Invocation.of("draw", NETWORK, one, one, one).exitCode()).isEqualTo(2);
    assertThat(Invocation.of("draw", NETWORK, "--used-only").exitCode()).isEqualTo(2);
    assertThat(Invocation.of("draw", NETWORK, "-o", folder.resolve("a.png")).err()).contains("SVG");
    assertThat(Invocation.of("draw", NETWORK, one, "-o", one).err()).contains("this is an input");
  }

  private Path solve(String algorithm) {
    Path file = folder.resolve(algorithm + ".json");
    assertThat(Invocation.of("solve", NETWORK, "-a", algorithm, "-o", file).exitCode()).isZero();
    return file;
  }
}
