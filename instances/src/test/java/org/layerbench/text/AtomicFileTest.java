package org.layerbench.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() {
    Path file = folder.resolve("new folder/result");
    AtomicFile.write(file, "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("new".repeat(10_000));
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("result: cannot write it: No space left");
    assertThat(file).hasContent("old");
    assertThat(file.getParent().toFile().list()).containsExactly("result");
  }

  @Test
  void writesAfterCtrlC() {
    Thread.currentThread().interrupt();
    try {
      AtomicFile.write(folder.resolve("result"), "finished");
    } finally {
      Thread.interrupted();
    }
    assertThat(folder.resolve("result")).hasContent("finished");
  }
}
