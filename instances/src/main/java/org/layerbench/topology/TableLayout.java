package org.layerbench.topology;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.layerbench.text.Spelling;

/** What the first lines of a CSV file or an edge list show: delimiter, titles, header, columns. */
final class TableLayout {
  static final char BLANKS = ' ';

  private static final int SAMPLE_LINES = 200;
  private static final int MAX_TITLES = 20;
  private static final String END = "(node|router|site|vertex|end|endpoint|city|id)";
  private static final String NAMED = "(node|router|site|vertex|city)?(id|name)?";
  private static final Pattern FROM =
      Pattern.compile("(source|src|from|tail|origin|start)" + NAMED + "|" + END + "[1a]|aend|u");
  private static final Pattern TO =
      Pattern.compile(
          "(target|tgt|dst|dest|destination|to|head|end)" + NAMED + "|" + END + "[2bz]|[bz]end|v");
  private static final Pattern USUAL = Pattern.compile("(?i)source|from|src");
  private static final Pattern VALUE = Pattern.compile("(?i)capacity|weight|cost|bandwidth");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d++)?");
  private static final Pattern VALUE_AFTER_BLANKS =
      Pattern.compile("[^\\s,]++\\s++[^\\s,]++\\s++(\\{.*|[\\d.]++,\\d[\\d\\s,.]*+)");
  private static final Pattern TWO_WORDS_TAB_NUMBER = Pattern.compile("\\S++ \\S++\\t++[\\d.,]++");
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)sep=.?");

  final char delimiter;

  /** The columns' names; empty if there is no header. */
  List<String> header = List.of();

  int fromColumn;
  int toColumn = 1;

  /** The first row of links, and where it is in the text. */
  final Row first;

  /** Whether every node is a whole number, so that 1.0 and 1 are the same. */
  final boolean numberedNodes;

  private final TopologyBuilder builder;
  private final List<Row> sample = new ArrayList<>();
  private final List<List<String>> cells = new ArrayList<>();

  record Row(String text, int line, int offset, String commentAbove) {}

  TableLayout(String text, TopologyBuilder builder, boolean blanksOnly) {
    this.builder = builder;
    var lines = new Lines(text);
    String comment = "";
    while (sample.size() < SAMPLE_LINES && lines.advance()) {
      String line = lines.line();
      if (Lines.isComment(line)) {
        comment = line.replaceFirst("^[#%/]+", "");
      } else if (!line.matches("[\\s,;|\"]*+") && !EXCEL_HINT.matcher(line).matches()) {
        String whole = text.substring(lines.offset(), text.indexOf(line, lines.offset())) + line;
        sample.add(new Row(whole, lines.number(), lines.offset(), comment));
      }
    }
    if (sample.isEmpty()) {
      throw builder.error(Math.max(1, lines.number()), "the file lists no links.");
    }
    delimiter = blanksOnly ? BLANKS : delimiter();
    sample.forEach(row -> cells.add(split(row.text())));
    int start = findStart();
    if (start == sample.size()) {
      throw builder.error(sample.get(start - 1).line(), "no links follow the header.");
    }
    first = sample.get(start);
    numberedNodes = all(start, row -> isWhole(row, fromColumn) && isWhole(row, toColumn));
  }

  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  CSVFormat csv() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(delimiter != '\t')
        .setIgnoreEmptyLines(false)
        .get();
  }

  /** The first mark that most lines have, the last of the sample among them. */
  private char delimiter() {
    for (char mark : new char[] {';', '\t', ',', '|'}) {
      long marked = sample.stream().filter(row -> isDelimited(row.text(), mark)).count();
      boolean inLast = isDelimited(sample.get(sample.size() - 1).text(), mark);
      if (2 * marked + (inLast ? 1 : 0) > sample.size()) {
        return mark;
      }
    }
    return BLANKS;
  }

  private static boolean isDelimited(String row, char mark) {
    String line = Lines.trim(row.replaceAll("\"[^\"]*+\"", "q"));
    int at = line.indexOf(mark);
    return at >= 0
        && at < line.length() - 1
        && !VALUE_AFTER_BLANKS.matcher(line).matches()
        && !TWO_WORDS_TAB_NUMBER.matcher(line).matches()
        && !(mark == '\t' && line.matches(".*[,;]\\t.*"));
  }

  private List<String> split(String line) {
    if (delimiter == BLANKS) {
      return Lines.words(line);
    }
    try (CSVParser parser = CSVParser.parse(line, csv())) {
      return parser.stream().flatMap(row -> row.stream().map(Lines::trim)).toList();
    } catch (IOException | UncheckedIOException e) {
      // A cell may go on in the next line. The reader reports it if it does not.
      return List.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1));
    }
  }

  /** Passes over titles and the header, and returns the position of the first row of links. */
  private int findStart() {
    int reach = Math.min(MAX_TITLES, sample.size());
    for (int row = 0; row < reach; row++) {
      if (takeHeader(cells.get(row), row, row + 1)) {
        warnOfTitles(row);
        return row + 1;
      }
    }
    int start = 0;
    while (start + 1 < reach && isTitle(start)) {
      start++;
    }
    warnOfTitles(start);
    List<String> top = cells.get(start);
    if (start + 1 < sample.size() && isUnknownHeader(start)) {
      if (top.size() < 2 || column(top.subList(0, 2), VALUE) >= 0) {
        throw builder.error(
            sample.get(start).line(), "the header must have the columns source and target.");
      }
      header = top;
      builder.warn(
          sample.get(start).line(),
          "%s is taken for a header, and its first two columns for the ends of each link.",
          Spelling.quote(sample.get(start).text()));
      return start + 1;
    }
    List<String> commented = split(Lines.trim(sample.get(start).commentAbove()));
    if (commented.size() == top.size()) {
      takeHeader(commented, 0, start);
    }
    return start;
  }

  /** The first {@code titles} rows are above these names, and the links begin at {@code body}. */
  private boolean takeHeader(List<String> names, int titles, int body) {
    int from = column(names, FROM);
    int to = column(names, TO);
    if (from < 0 || to < 0) {
      return false;
    }
    // "node1 node2" is a link if other rows have those nodes.
    Predicate<List<String>> shares =
        row ->
            row.size() == names.size()
                && !row.equals(names)
                && (row.contains(names.get(from)) || row.contains(names.get(to)));
    boolean usual = USUAL.matcher(names.get(from)).matches();
    if (names.stream().anyMatch(TableLayout::isNumber)
        || cells.subList(0, titles).stream().anyMatch(shares)
        || (!usual && !all(body, shares.negate()))) {
      return false;
    }
    // A title such as "Links from Oslo to Bergen" is not as wide as the rows, or has a header next.
    if (body < cells.size()) {
      List<String> next = cells.get(body);
      boolean headerNext = !usual && column(next, FROM) >= 0 && column(next, TO) >= 0;
      headerNext |=
          next.size() != names.size() && column(next, USUAL) >= 0 && column(next, TO) >= 0;
      if (headerNext || (delimiter == BLANKS && Math.max(from, to) >= next.size())) {
        return false;
      }
    }
    header = names;
    fromColumn = from;
    toColumn = to;
    return true;
  }

  private static int column(List<String> names, Pattern role) {
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
      if (role.matcher(name).matches()) {
        return column;
      }
    }
    return -1;
  }

  private boolean isTitle(int row) {
    List<String> words = cells.get(row);
    if (words.stream().filter(word -> !word.isEmpty()).count() < 2) {
      return true;
    }
    int width = cells.get(cells.size() - 1).size();
    return delimiter == BLANKS
        && words.size() > 2
        && words.size() != width
        && !isNumber(words.get(2))
        && !words.get(2).startsWith("{")
        && !TableReader.ARROWS.containsKey(words.get(1));
  }

  /** Whether the row has only words, and one of them stands above a column of numbers. */
  private boolean isUnknownHeader(int row) {
    List<String> names = cells.get(row);
    if (names.size() > 2 && names.get(0).isEmpty()) {
      throw builder.error(
          sample.get(row).line(),
          "the first cell is empty, as in a matrix. List one link a row, under \"source,target\".");
    }
    if (names.stream().anyMatch(TableLayout::isNumber)) {
      return false;
    }
    for (int i = 0; i < names.size(); i++) {
      int column = i;
      boolean numbers = all(row + 1, r -> column < r.size() && isNumber(r.get(column)));
      if (numbers && all(row + 1, r -> !r.contains(names.get(0)))) {
        return column >= 2 || all(row + 1, r -> isWhole(r, 0) && isWhole(r, 1));
      }
    }
    return false;
  }

  private void warnOfTitles(int count) {
    for (Row row : sample.subList(0, count)) {
      builder.warnOfTitle(row.line(), row.text());
    }
  }

  private boolean all(int start, Predicate<List<String>> test) {
    return cells.subList(start, cells.size()).stream().allMatch(test);
  }

  private static boolean isWhole(List<String> row, int column) {
    return column < row.size() && Lines.whole(row.get(column)) >= 0;
  }
}
