package org.layerbench.rows;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.layerbench.text.BadInputException;

/** One row a line, with blanks, commas, semicolons, tabs or bars between the cells. */
final class DelimitedText implements TextTable {
  private static final Pattern NO_CONTENT = Pattern.compile("(?i)[\\s,;|\"]*+|sep=.?");
  private static final Pattern RULE = Pattern.compile("(?=.*(---|===))[-=+:|,;\\s]++");
  private static final Pattern VALUE_AFTER_BLANKS =
      Pattern.compile("[^\\s,]++\\s++[^\\s,]++\\s++(\\{.*|[\\d.]++,\\d[\\d\\s,.]*+)");
  private static final Pattern DECIMAL_COMMAS_AND_BLANKS =
      Pattern.compile("\\d++(,\\d++)?+( ++\\d++(,\\d++)?+){2,}+");
  private static final Pattern TWO_WORDS_TAB_NUMBER = Pattern.compile("\\S++ \\S++\\t++[\\d.,]++");

  private final String text;
  private final String origin;
  private final char delimiter;
  private final List<TextRow> sample = new ArrayList<>();
  private final Map<Integer, String> commentsAbove = new HashMap<>();

  /** Whether the rows end in a semicolon or a comma that is not the delimiter, as in MATLAB. */
  private final boolean terminated;

  /** Whether a cell may be a tuple or a dictionary without quotes. */
  private final boolean joinsBrackets;

  private int margin;

  DelimitedText(String text, String origin, boolean blanksOnly) {
    this.text = text;
    this.origin = origin;
    joinsBrackets = true;
    List<TextRow> places = new ArrayList<>();
    var lines = new Lines(text);
    String comment = "";
    while (places.size() < SAMPLE_ROWS && lines.advance()) {
      String line = lines.line();
      if (Lines.isComment(line)) {
        comment = line.replaceFirst("^[#%/]+", "");
      } else if (!NO_CONTENT.matcher(line).matches() && !isRule(line)) {
        places.add(new TextRow(List.of(), lines.number(), lines.offset()));
        commentsAbove.put(lines.number(), comment);
      }
    }
    if (places.isEmpty()) {
      throw BadInputException.at(origin, Math.max(1, lines.number()), "the file lists no links.");
    }
    List<String> texts = places.stream().map(this::text).toList();
    delimiter = blanksOnly ? BLANKS : delimiter(texts);
    terminated = texts.stream().filter(this::hasTerminator).count() * 2 >= texts.size();
    margin = margin(places.stream().map(this::sampled).toList());
    places.stream().map(this::sampled).filter(row -> row.width() > 0).forEach(sample::add);
    if (sample.isEmpty()) {
      throw BadInputException.at(origin, places.get(0).line(), "the file lists no links.");
    }
  }

  /** A table whose sample is just the present line, split at the delimiter. */
  private DelimitedText(String text, String origin, char delimiter, Lines header) {
    this.text = text;
    this.origin = origin;
    this.delimiter = delimiter;
    joinsBrackets = false;
    terminated = false;
    sample.add(sampled(new TextRow(List.of(), header.number(), header.offset())));
  }

  static Optional<TextTable> withHeader(String text, String origin, Predicate<TextRow> isHeader) {
    for (var lines = new Lines(text); lines.advanceToData() && lines.number() <= SAMPLE_ROWS; ) {
      for (char mark : new char[] {',', ';', '\t', '|', BLANKS}) {
        var table = new DelimitedText(text, origin, mark, lines);
        if (isHeader.test(table.sample.get(0))) {
          return Optional.of(table);
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public char delimiter() {
    return delimiter;
  }

  @Override
  public List<TextRow> sample() {
    return sample;
  }

  @Override
  public int margin() {
    return margin;
  }

  @Override
  public String text(TextRow row) {
    return Lines.trim(lineAt(row.offset()));
  }

  @Override
  public List<String> commentAbove(TextRow row) {
    return split(Lines.trim(commentsAbove.getOrDefault(row.line(), "")));
  }

  @Override
  public boolean allMatch(TextRow first, Predicate<TextRow> test) {
    if (delimiter != BLANKS) {
      return records(first, row -> isComment(row) || test.test(row));
    }
    for (var lines = new Lines(text, first.offset(), first.line()); lines.advanceToData(); ) {
      var row = new TextRow(split(lines.line()), lines.number(), lines.offset());
      boolean empty =
          row.width() == 0 || (row.width() == 1 && NO_CONTENT.matcher(lines.line()).matches());
      if (!empty && !isRule(lines.line()) && !test.test(row)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void forEachDelimitedComment(TextRow first, Consumer<TextRow> action) {
    int from = first.offset();
    if (delimiter != BLANKS
        && (text.indexOf('#', from) >= 0
            || text.indexOf('%', from) >= 0
            || text.indexOf("//", from) >= 0)) {
      records(
          first,
          row -> {
            if (isComment(row) && row.cells().size() > 1) {
              action.accept(row);
            }
            return true;
          });
    }
  }

  private static boolean isComment(TextRow row) {
    return Lines.isComment(row.cell(0));
  }

  /** Whether the line is drawn under a header, as in Markdown. */
  private static boolean isRule(String line) {
    return !line.isEmpty() && "-=+:|".indexOf(line.charAt(0)) >= 0 && RULE.matcher(line).matches();
  }

  private boolean records(TextRow first, Predicate<TextRow> test) {
    int line = first.line();
    try (var in = new StringReader(text)) {
      in.skip(first.offset());
      CSVParser parser = CSVParser.parse(in, csv());
      for (CSVRecord record : parser) {
        int offset = first.offset() + (int) record.getCharacterPosition();
        var row = new TextRow(tidy(record.toList()), line, offset);
        if (row.width() > 0 && !(isRule(row.cell(0)) && isRule(text(row))) && !test.test(row)) {
          return false;
        }
        line = first.line() + (int) parser.getCurrentLineNumber();
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      throw BadInputException.at(
          origin, line, "a quoted cell is not closed, or has text after its closing quote.");
    }
  }

  private CSVFormat csv() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(delimiter != '\t')
        .setIgnoreEmptyLines(false)
        .get();
  }

  /** The first mark that most lines have, the last of the sample among them. */
  private static char delimiter(List<String> lines) {
    List<String> bare =
        lines.stream().map(line -> Brackets.masked(line.replaceAll("\"[^\"]*+\"", "q"))).toList();
    // A single word shows no delimiter. An adjacency list has one for each node without neighbours.
    long words = bare.stream().filter(line -> line.matches("[^\\s;,|]++")).count();
    for (char mark : new char[] {';', '\t', ',', '|'}) {
      long marked = bare.stream().filter(line -> isDelimited(line, mark)).count();
      boolean inLast = isDelimited(bare.get(bare.size() - 1), mark);
      if (2 * marked + (inLast ? 1 : 0) > bare.size() - words) {
        return mark;
      }
    }
    return BLANKS;
  }

  private static boolean isDelimited(String line, char mark) {
    int at = line.indexOf(mark);
    return at >= 0
        && at < line.length() - 1
        && !VALUE_AFTER_BLANKS.matcher(line).matches()
        && !DECIMAL_COMMAS_AND_BLANKS.matcher(line).matches()
        && !TWO_WORDS_TAB_NUMBER.matcher(line).matches()
        && !(mark == '\t' && line.matches(".*[,;]\\t.*"));
  }

  private static int margin(List<TextRow> rows) {
    return rows.stream()
        .filter(row -> row.filled() > 1)
        .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
        .min()
        .orElse(0);
  }

  private boolean hasTerminator(String line) {
    return (delimiter != ';' && line.endsWith(";")) || (delimiter == BLANKS && line.endsWith(","));
  }

  private TextRow sampled(TextRow place) {
    return new TextRow(split(lineAt(place.offset())), place.line(), place.offset());
  }

  private String lineAt(int offset) {
    int end = text.indexOf('\n', offset);
    return text.substring(offset, end < 0 ? text.length() : end);
  }

  private List<String> split(String line) {
    if (delimiter == BLANKS) {
      List<String> words = Lines.values(withoutTerminator(Lines.trim(line)));
      words.replaceAll(PythonText::withoutNumpy);
      return words;
    }
    try (CSVParser parser = CSVParser.parse(line, csv())) {
      return tidy(parser.stream().flatMap(CSVRecord::stream).toList());
    } catch (IOException | UncheckedIOException e) {
      // A cell may go on in the next line. A pass over the rows reports it if it does not.
      return tidy(List.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1)));
    }
  }

  private String withoutTerminator(String end) {
    return terminated && hasTerminator(end) ? Lines.trim(end.substring(0, end.length() - 1)) : end;
  }

  /** Also joins the parts of a tuple or a dictionary, which NetworkX writes without quotes. */
  private List<String> tidy(List<String> parts) {
    List<String> cells = new ArrayList<>(parts.size());
    boolean closable = joinsBrackets && delimiter == ',';
    for (int i = 0; i < parts.size(); i++) {
      String cell = Lines.trim(parts.get(i));
      if (closable && !cell.isEmpty() && Brackets.opens(cell.charAt(0))) {
        int last = lastPart(parts, i);
        closable = last >= 0;
        if (last > i) {
          cell = parts.subList(i, last + 1).stream().map(Lines::trim).collect(joining(", "));
          i = last;
        }
      }
      cells.add(PythonText.withoutNumpy(i == parts.size() - 1 ? withoutTerminator(cell) : cell));
    }
    var row = new TextRow(cells, 0, 0);
    boolean inMargin = margin > 0 && margin < cells.size();
    return inMargin && (row.cell(0).isEmpty() || row.filled() > 1) && !isComment(row)
        ? cells.subList(margin, cells.size())
        : cells;
  }

  /** The part that closes the brackets which part {@code first} opens, or -1. */
  private static int lastPart(List<String> parts, int first) {
    int depth = 0;
    for (int i = first; i < parts.size(); i++) {
      depth += Brackets.surplus(parts.get(i));
      if (depth <= 0) {
        return i;
      }
    }
    return -1;
  }
}
