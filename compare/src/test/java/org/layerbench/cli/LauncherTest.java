package org.layerbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts the launchers in a copy of the checkout, with a {@code java} that names its libraries. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      until [ "$1" = -cp ]; do shift; done
      cd -P "${2%/*}" && pwd
      """;

  @TempDir Path folder;

  private Path create(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "../my repo/scripts, link/layerbench, compare/target/lib",
    "../my repo/scripts/layerbench, link, compare/target/lib",
    "../my repo, link/scripts/layerbench, compare/target/lib",
    "../my repo/compare/src/dist/bin, link/layerbench, compare/src/dist/lib",
    "../my repo/compare/src/dist/bin/layerbench, link, compare/src/dist/lib"
  })
  void itFindsItsLibrariesThroughASymbolicLink(String target, String started, String lib)
      throws Exception {
    for (String script : List.of("scripts/layerbench", "compare/src/dist/bin/layerbench")) {
      create("my repo/" + script, Files.readString(Invocation.ROOT.resolve(script)));
    }
    Path libraries = create("my repo/" + lib + "/.built", "").getParent();
    create("jdk/bin/java", JAVA);
    Path home = Files.createDirectory(folder.resolve("home"));
    Files.createSymbolicLink(home.resolve("link"), Path.of(target));

    var builder = new ProcessBuilder("sh", started).directory(home.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    Process process = builder.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
        .isEqualTo(libraries.toRealPath().toString());
  }
}
