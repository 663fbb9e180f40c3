package org.layerbench.listing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.layerbench.code.Rates;
import org.layerbench.grade.Facts;
import org.layerbench.table.TableFormat;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.text.TextFile;

/**
 * One run as {@link ComparisonCsv} wrote it.
 *
 * @param line where it ends in its file
 * @param rates empty if the run failed
 * @param identity the filled cells that tell instances apart, by column
 */
record EarlierRow(
    long line,
    String instance,
    String algorithm,
    Optional<Rates> rates,
    Map<String, String> identity) {
  private static final List<String> NEEDED =
      List.of("instance", "algorithm", "status", "sorted_rates");

  private static final List<String> IDENTIFYING =
      List.of("receivers", "links", "max_flow_total", ComparisonCsv.DIGEST);

  /** Reads all rows, also after a spreadsheet has saved them with another delimiter. */
  static List<EarlierRow> read(Path file, Consumer<String> warnings) {
    String text = TextFile.read(file, warnings);
    String firstLine = text.lines().findFirst().orElse("");
    String delimiter =
        Stream.of(",", ";", "\t").filter(firstLine::contains).findFirst().orElse(",");
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreEmptyLines(true).get();
    List<String> header =
        Stream.of(firstLine.split(delimiter, -1))
            .map(title -> title.replace("\"", "").strip())
            .toList();
    for (String column : NEEDED) {
      if (!header.contains(column)) {
        throw BadInputException.at(
            file,
            1,
            "there is no column %s. A baseline is what \"compare --format csv\" writes without --by-receiver."
                .formatted(Spelling.quote(column)));
      }
    }
    List<EarlierRow> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord cells : parser) {
        if (cells.getRecordNumber() > 1 && !cells.stream().allMatch(String::isBlank)) {
          rows.add(of(file, parser.getCurrentLineNumber(), header, cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw BadInputException.at(
          file,
          rows.isEmpty() ? 2 : rows.get(rows.size() - 1).line + 1,
          "the quotes of this row do not match.");
    }
    return rows;
  }

  private static EarlierRow of(Path file, long line, List<String> header, CSVRecord cells) {
    if (cells.size() != header.size()) {
      throw BadInputException.at(
          file,
          line,
          "the row has %s, but the header has %s."
              .formatted(Spelling.count(cells.size(), "cell"), header.size()));
    }
    UnaryOperator<String> cell =
        column -> header.contains(column) ? cells.get(header.indexOf(column)) : "";
    Map<String, String> identity = new LinkedHashMap<>();
    Optional<Rates> rates = Optional.empty();
    IDENTIFYING.forEach(
        column -> identity.put(column, cell.apply(column).strip().replaceFirst("\\.0$", "")));
    identity.values().removeIf(String::isEmpty);
    if (!cell.apply("status").strip().equals("failed")) {
      List<String> words = List.of(cell.apply("sorted_rates").strip().split(" +"));
      if (!words.stream().allMatch(word -> word.matches("[0-9]{1,9}"))) {
        throw BadInputException.at(
            file,
            line,
            "sorted_rates is %s, but must be whole numbers with spaces between them."
                .formatted(Spelling.quote(cell.apply("sorted_rates"))));
      }
      rates = Optional.of(new Rates(words.stream().map(Integer::valueOf).toList()).sorted());
      identity.put("receivers", Integer.toString(words.size()));
    }
    return new EarlierRow(
        line,
        TableFormat.unguarded(cell.apply("instance")),
        TableFormat.unguarded(cell.apply("algorithm")),
        rates,
        identity);
  }

  /** How the row's instance differs from this one, if the row shows that it does. */
  Optional<String> difference(Facts facts, String digest) {
    List<Object> now =
        List.of(facts.maxLayers().size(), facts.links(), facts.maxLayers().total(), digest);
    for (int i = 0; i < IDENTIFYING.size(); i++) {
      String before = identity.get(IDENTIFYING.get(i));
      String value = now.get(i).toString();
      if (before != null && !value.isEmpty() && !before.equals(value)) {
        return Optional.of("%s was %s, and is now %s".formatted(IDENTIFYING.get(i), before, value));
      }
    }
    return Optional.empty();
  }
}
