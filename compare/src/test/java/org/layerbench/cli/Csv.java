package org.layerbench.cli;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads results as another program would. */
final class Csv {
  private Csv() {}

  /** The rows by column, without the one column that does not repeat. */
  static List<Map<String, String>> rows(String text) {
    try (CSVParser parser =
        CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text))) {
      List<Map<String, String>> rows = parser.stream().map(CSVRecord::toMap).toList();
      rows.forEach(row -> row.remove("seconds"));
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Map<String, String>> ofStudy(Path folder) throws IOException {
    return rows(Files.readString(folder.resolve("results.csv")));
  }
}
