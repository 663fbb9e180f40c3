package org.layerbench.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeLibraryTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"library", "librarx", "libr", "", "library and more"})
  void aCachedFileIsRewrittenOnlyIfItIsDamaged(String cached) throws IOException {
    Path archive = folder.resolve("natives.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(archive))) {
      out.putNextEntry(new JarEntry("lib.so"));
      out.write("library".getBytes(StandardCharsets.UTF_8));
    }
    Path file = Files.writeString(folder.resolve("lib.so"), cached);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    try (var jar = new JarFile(archive.toFile())) {
      NativeLibrary.unpack(jar, jar.getJarEntry("lib.so"), file);
    }
    assertThat(file).hasContent("library");
    assertThat(Files.getLastModifiedTime(file).toMillis() == 0).isEqualTo(cached.equals("library"));
  }

  @Test
  void anUnsupportedProcessorIsNamed() throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dos.arch=riscv64",
                "-cp",
                System.getProperty("java.class.path"),
                NativeLibraryTest.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("no native library for this system and processor", "on riscv64");
  }

  public static void main(String[] args) {
    NativeLibrary.load();
  }
}
