package org.layerbench.outside;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Messages between Layerbench and a {@link PluginHost}. Each is a list of strings on one line,
 * escaped as in Java source and separated by tabs.
 */
final class PluginProtocol {
  static final String DONE = "done";
  static final String FAILED = "failed";

  /** Tells a message from what a JVM or a native library prints, perhaps on the same line. */
  private static final String START = "layerbench-message\t";

  private PluginProtocol() {}

  static String encode(List<String> message) {
    return message.stream()
        .map(
            part ->
                part.replace("\\", "\\\\")
                    .replace("\t", "\\t")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r"))
        .collect(Collectors.joining("\t", START, ""));
  }

  static boolean isMessage(String line) {
    return line.contains(START);
  }

  static List<String> decode(String line) {
    String parts = line.substring(line.indexOf(START) + START.length());
    return Stream.of(parts.split("\t", -1)).map(String::translateEscapes).toList();
  }
}
