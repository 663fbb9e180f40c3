package org.layerbench.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes this computer, because times from different ones cannot be compared. */
final class Machine {
  private Machine() {}

  /** As in "node7 (AMD EPYC 7R13, Linux, Java 17.0.9)". */
  static String describe() {
    return "%s (%s, %s, Java %s)"
        .formatted(
            firstLine("/proc/sys/kernel/hostname", "").orElseGet(Machine::hostName),
            firstLine("/proc/cpuinfo", "model name")
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .orElse(System.getProperty("os.arch")),
            System.getProperty("os.name"),
            System.getProperty("java.version"));
  }

  /** The second choice, because it may wait for a name server. */
  private static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "unnamed";
    }
  }

  private static Optional<String> firstLine(String file, String start) {
    try (Stream<String> lines = Files.lines(Path.of(file), ISO_8859_1)) {
      return lines.filter(line -> line.startsWith(start)).findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
