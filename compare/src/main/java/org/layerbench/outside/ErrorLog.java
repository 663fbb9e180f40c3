package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The file that takes a program's standard error.
 *
 * <p>A stack trace names the line of a crash at its end in Python, and at its start in Java, Go and
 * Rust. So the excerpt of a long log has some lines of both.
 */
record ErrorLog(File file) {
  private static final int TAIL_BYTES = 16 << 10;
  private static final int FIRST_LINES = 3;
  private static final int LAST_LINES = 16;
  private static final Pattern LONG_LINE = Pattern.compile("(?s)^(.{120}).+(.{120})$");

  /** The process must append to the file, so that it can be cut while the process runs. */
  void clear() {
    try {
      if (file.length() > 0) {
        Files.write(file.toPath(), new byte[0]);
      }
    } catch (IOException e) {
      throw OutsideAlgorithm.notRun(e);
    }
  }

  /**
   * What the program last wrote, to follow an error message, on one line as causes are.
   *
   * @param printed the last line of the log on its standard output, or ""
   */
  String excerpt(String printed) {
    // Python underlines parts of a line, which says nothing once the lines are joined.
    List<String> lines = tail().lines().filter(line -> !line.matches("[\\s^~]*+")).toList();
    List<String> shown = new ArrayList<>(lines);
    if (lines.size() > FIRST_LINES + LAST_LINES + 1) {
      shown.subList(FIRST_LINES, lines.size() - LAST_LINES).clear();
      shown.add(FIRST_LINES, "...");
    }
    shown.replaceAll(ErrorLog::shorten);
    return (printed.isEmpty() ? "" : " It printed \"" + shorten(printed) + "\".")
        + (shown.isEmpty() ? "" : " Its last words: " + String.join(" | ", shown));
  }

  /** A line of a program's output, fit to be shown: short, and without control characters. */
  static String shorten(String line) {
    String plain = line.replaceAll("\\e\\[[\\d;]*+m", "").replaceAll("\\p{Cc}", " ").strip();
    return LONG_LINE.matcher(plain).replaceFirst("$1...$2");
  }

  private String tail() {
    try (var log = new FileInputStream(file)) {
      log.skipNBytes(file.length() - TAIL_BYTES);
      return new String(log.readNBytes(TAIL_BYTES), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
