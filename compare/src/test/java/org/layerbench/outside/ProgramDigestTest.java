package org.layerbench.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramDigestTest {
  @Test
  void itFollowsTheContentOfAFileHoweverItIsNamed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("model"), "one");
    for (ProgramDigest digest :
        List.of(
            ProgramDigest.ofCommand(List.of("run", file.toString()), List.of()),
            ProgramDigest.ofCommand(List.of("run", "--model=" + file), List.of()),
            ProgramDigest.ofCommand(
                List.of("java", "-cp", "a.jar" + File.pathSeparator + file), List.of()),
            ProgramDigest.ofCommand(List.of("sh", "-c", "run " + file + " 3"), List.of()),
            ProgramDigest.ofJar(file),
            ProgramDigest.ofJar(folder))) {
      String first = digest.current();
      Files.writeString(file, "other");
      assertThat(digest.current()).isNotEqualTo(first);
      Files.writeString(file, "one");
      assertThat(digest.current()).isEqualTo(first);
    }
  }

  @Test
  void itFollowsTheWords() {
    assertThat(ProgramDigest.ofCommand(List.of("run", "1", "23"), List.of()).current())
        .isNotEqualTo(ProgramDigest.ofCommand(List.of("run", "12", "3"), List.of()).current());
  }
}
