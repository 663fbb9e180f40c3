package org.layerbench.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layerbench.text.BadInputException;

/** Runs the cases in quirks.txt, whose first lines explain them, and in rows.txt. */
class QuirksTest {
  static List<Named<String>> cases() {
    return Stream.of("quirks.txt", "rows.txt")
        .flatMap(name -> Arrays.stream(Reading.resource(name).split("(?m)^=== ")).skip(1))
        .map(block -> block.split("\n", 2))
        .map(parts -> Named.of(parts[0], parts[1]))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheLinksAndWarningsOrTheError(String block) {
    String[] parts = block.split("(?m)^=> ");
    String text = parts[0].replace("␉", "\t");
    List<String> expected = Arrays.stream(parts).skip(1).map(String::strip).toList();
    if (expected.get(0).startsWith("error ")) {
      assertThatThrownBy(() -> Reading.of(text))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith(expected.get(0).substring("error ".length()));
      return;
    }
    Reading reading = Reading.of(text);
    assertThat(reading.links()).isEqualTo(expected.get(0));
    assertThat(reading.warnings()).hasSize(expected.size() - 1);
    for (int i = 1; i < expected.size(); i++) {
      assertThat(reading.warnings().get(i - 1)).contains(expected.get(i));
    }
  }

  @Test
  void xmlReadsNoEntityAndNoDtd(@TempDir Path folder) throws IOException {
    Path content = Files.writeString(folder.resolve("label.txt"), "outside");
    Path dtd = Files.writeString(folder.resolve("net.dtd"), "<!ENTITY x 'outside'>");
    String graph =
        "<graphml><graph><node id='a'><data key='label'>&x;</data></node></graph></graphml>";
    for (String doctype :
        List.of(
            "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + content.toUri() + "'>]>",
            "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>",
            "<!DOCTYPE graphml [<!ENTITY x 'inside'>]>")) {
      assertThatThrownBy(() -> Reading.of(doctype + "\n" + graph))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("net:2: broken XML")
          .hasMessageContaining("\"x\"");
    }
  }
}
