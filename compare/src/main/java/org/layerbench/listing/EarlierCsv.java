package org.layerbench.listing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Rates;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;
import org.layerbench.table.TableFormat;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.text.TextFile;

/**
 * Reads the CSV of {@code compare}, also after pandas, R or a spreadsheet has saved it again.
 * Columns are found by their titles, so others may come and go. A row that cannot be read is
 * refused.
 */
final class EarlierCsv {
  private static final List<String> NEEDED =
      List.of("instance", "algorithm", "status", "sorted_rates");
  private static final String FAILED = "failed";
  private static final List<String> STATUSES =
      Stream.concat(Arrays.stream(Status.values()).map(Status::toString), Stream.of(FAILED))
          .toList();
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "none");
  private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{20}");

  /** What a spreadsheet makes of the rare digest that reads as a number. */
  private static final Pattern ROUNDED_DIGEST = Pattern.compile("\\d([.,]\\d+)?e\\+\\d+|inf");

  /** Either thousands or three decimals. Counts only check a match, so such a one is not used. */
  private static final Pattern AMBIGUOUS_COUNT = Pattern.compile("\\d{1,3}[.,]000");

  private final Path file;
  private final Consumer<String> warnings;
  private final List<String> titles;

  private EarlierCsv(Path file, Consumer<String> warnings, List<String> titles) {
    this.file = file;
    this.warnings = warnings;
    this.titles = titles;
  }

  static List<EarlierRow> read(Path file, Consumer<String> warnings) {
    String text = TextFile.read(file, warnings);
    TextTable table =
        TextTable.withHeader(text, file.toString(), EarlierCsv::isHeader)
            .orElseThrow(() -> noColumn(file, 1, NEEDED.get(0)));
    TextRow header = table.sample().get(0);
    List<String> titles = new ArrayList<>(titles(header));
    for (String column : NEEDED) {
      if (!titles.contains(title(column))) {
        throw noColumn(file, header.line(), column);
      }
    }
    requireOnlyTitles(file, text.substring(0, header.offset()), table);
    List<TextRow> rows = new ArrayList<>();
    table.forEach(header, rows::add);
    // The name of an instance may begin as a comment does.
    table.forEachDelimitedComment(
        header,
        row -> {
          if (row.cells().size() >= NEEDED.size()) {
            rows.add(row);
          }
        });
    // Files that were joined repeat the header.
    rows.removeIf(row -> titles(row).equals(titles));
    rows.sort(Comparator.comparingInt(TextRow::line));
    // R numbers the rows in a first column, to which write.table gives no title.
    if (rows.stream()
            .allMatch(
                row ->
                    row.cells().size() == header.cells().size() + 1
                        && Numerals.isDigits(row.cell(0)))
        && rows.stream().anyMatch(row -> row.width() > titles.size())) {
      titles.add(0, "");
    }
    return rows.stream().map(new EarlierCsv(file, warnings, titles)::row).toList();
  }

  /** Sorting a file's lines can put rows above the header, where they would pass for titles. */
  private static void requireOnlyTitles(Path file, String aboveHeader, TextTable table) {
    TextRow header = table.sample().get(0);
    String delimiter = Pattern.quote(String.valueOf(table.delimiter()));
    int line = 0;
    for (String text : aboveHeader.lines().toList()) {
      line++;
      var row =
          new TextRow(
              Stream.of(text.split(delimiter, -1)).map(EarlierCsv::title).toList(), line, 0);
      if (row.cells().size() >= header.width()
          && row.filled() >= NEEDED.size() - 1
          && row.cells().stream().anyMatch(STATUSES::contains)) {
        throw BadInputException.at(
            file,
            line,
            "this row stands above the header. Move line %s to the top.".formatted(header.line()));
      }
    }
  }

  /** A title may have such words too, but not so many. */
  private static boolean isHeader(TextRow row) {
    List<String> titles = titles(row);
    return NEEDED.stream().filter(column -> titles.contains(title(column))).count() >= 3
        || (titles.containsAll(NEEDED.subList(0, 2)) && titles.contains("receiver"));
  }

  private static BadInputException noColumn(Path file, int line, String column) {
    return BadInputException.at(
        file,
        line,
        "there is no column %s. A baseline is what \"compare --format csv\" writes without --by-receiver."
            .formatted(Spelling.quote(column)));
  }

  private static List<String> titles(TextRow row) {
    return row.from(0).stream().map(EarlierCsv::title).toList();
  }

  private static String title(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private EarlierRow row(TextRow row) {
    // A spreadsheet may leave out the empty cells at the end of a row.
    boolean cutShort =
        Stream.of(NEEDED, EarlierRow.COUNTS, List.of(ComparisonCsv.DIGEST))
            .flatMap(List::stream)
            .anyMatch(column -> titles.indexOf(title(column)) >= row.cells().size());
    if (cutShort || row.width() > titles.size()) {
      throw BadInputException.at(
          file,
          row.line(),
          "the row has %s, but the header has %s."
              .formatted(Spelling.count(row.cells().size(), "cell"), titles.size()));
    }
    Map<String, String> identity = new HashMap<>();
    for (String column : EarlierRow.COUNTS) {
      String count = value(row, column);
      if (!count.isEmpty() && !AMBIGUOUS_COUNT.matcher(count).matches()) {
        require(whole(count) >= 0, row, column, "a whole number");
        identity.put(column, Long.toString(whole(count)));
      }
    }
    digest(row).ifPresent(digest -> identity.put(ComparisonCsv.DIGEST, digest));
    Optional<Rates> rates = rates(row);
    if (rates.isPresent()) {
      String count = Integer.toString(rates.get().size());
      String stated = identity.computeIfAbsent("receivers", unused -> count);
      require(
          stated.equals(count),
          row,
          "sorted_rates",
          "a rate for each of the " + stated + " receivers");
    }
    String instance = TableFormat.unguarded(cell(row, "instance"));
    String algorithm = TableFormat.unguarded(cell(row, "algorithm"));
    require(!algorithm.isEmpty(), row, "algorithm", "a name");
    require(
        !instance.isEmpty() || identity.containsKey(ComparisonCsv.DIGEST),
        row,
        "instance",
        "a name");
    return new EarlierRow(row.line(), instance, algorithm, rates, identity);
  }

  private Optional<String> digest(TextRow row) {
    String digest = value(row, ComparisonCsv.DIGEST);
    if (ROUNDED_DIGEST.matcher(digest).matches()) {
      warnings.accept(
          "%s:%s: %s was rounded to a number, so the row is matched by its names and sizes alone."
              .formatted(file, row.line(), ComparisonCsv.DIGEST));
      return Optional.empty();
    }
    require(
        digest.isEmpty() || DIGEST.matcher(digest).matches(),
        row,
        ComparisonCsv.DIGEST,
        "20 hexadecimal digits");
    return Optional.of(digest).filter(it -> !it.isEmpty());
  }

  private Optional<Rates> rates(TextRow row) {
    String status = value(row, "status");
    require(STATUSES.contains(status), row, "status", "one of " + String.join(", ", STATUSES));
    if (status.equals(FAILED)) {
      return Optional.empty();
    }
    List<Long> rates =
        Lines.words(value(row, "sorted_rates")).stream().map(Numerals::whole).toList();
    require(
        !rates.isEmpty() && rates.stream().allMatch(rate -> rate >= 0 && rate <= Integer.MAX_VALUE),
        row,
        "sorted_rates",
        "whole numbers with spaces between them");
    return Optional.of(new Rates(rates.stream().map(Long::intValue).toList()).sorted());
  }

  /** The value of a count, whose digits may stand in groups of three; -1 if it is none. */
  private static long whole(String text) {
    boolean grouped = text.matches("[1-9]\\d{0,2}([,.'\\h]\\d{3})+([,.]0{1,2})?");
    return Numerals.whole(grouped ? text.replaceAll("[,.'\\h](?=\\d{3})", "") : text);
  }

  private void require(boolean holds, TextRow row, String column, String form) {
    if (!holds) {
      throw BadInputException.at(
          file,
          row.line(),
          "%s is %s, but must be %s. Mend the row, or remove it."
              .formatted(column, Spelling.quote(cell(row, column)), form));
    }
  }

  private String cell(TextRow row, String column) {
    int position = titles.indexOf(title(column));
    return position < 0 ? "" : row.cell(position);
  }

  /** A cell that is no name: in lower case, and empty if it stands for a missing value. */
  private String value(TextRow row, String column) {
    String text = cell(row, column).toLowerCase(Locale.ROOT);
    return MISSING.contains(text) ? "" : text;
  }
}
