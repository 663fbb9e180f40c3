package org.layerbench.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.text.BadInputException;

/**
 * The rows of an array as a programming language prints it: {@code [0 1; 1 0]} in MATLAB, {@code
 * [(0, 1), (1, 2)]} or {@code array([[0, 1], [1, 0]])} in Python, or one list on each line.
 */
public final class ArrayLiteral implements TextTable {
  /** An assignment and a call such as {@code np.array(} may stand before the array. */
  private static final Pattern START =
      Pattern.compile("(?:\\w++\\s*+=\\s*+)?(?:[A-Za-z][\\w.]*+\\(\\s*+){0,3}(?=\\[)|(?=\\()");

  private static final Pattern END = Pattern.compile("(?:,\\s*+\\w++=[^\\n]*+|[\\s);,])*+");
  private static final Pattern RECORDS = Pattern.compile("\\[\\s*+\\{");

  private record Span(int start, int end, int line) {}

  private final String text;
  private final String origin;
  private final List<Span> spans = new ArrayList<>();
  private final List<TextRow> sample;
  private boolean matlab;
  private int counted;
  private int line = 1;

  ArrayLiteral(String text, String origin) {
    this.text = text;
    this.origin = origin;
    int open = opening(text);
    int close = Brackets.closing(text, open);
    if (!endsAt(text, close)) {
      addLists(open, text.length());
    } else if (Brackets.opens(text.charAt(skipBlanks(open + 1)))) {
      addLists(open + 1, close);
    } else {
      addMatlabRows(open + 1, close);
    }
    sample = spans.stream().limit(SAMPLE_ROWS).map(this::row).toList();
    if (sample.isEmpty() || (sample.size() == 1 && sample.get(0).width() > 3)) {
      throw BadInputException.at(
          origin, lineAt(close), "the array must have rows, as in [[1, 2], [2, 3]].");
    }
  }

  /** Whether the text, after its comments, is one array or has one list on each line. */
  public static boolean isOne(String text) {
    int open = opening(text);
    if (open < 0 || RECORDS.matcher(text).region(open, text.length()).lookingAt()) {
      return false;
    }
    if (endsAt(text, Brackets.closing(text, open))) {
      return true;
    }
    var lines = new Lines(text);
    while (lines.advanceToData()) {
      if (!Brackets.isList(lines.line().replaceFirst(",$", ""))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public char delimiter() {
    return ',';
  }

  @Override
  public List<TextRow> sample() {
    return sample;
  }

  @Override
  public boolean allMatch(TextRow first, Predicate<TextRow> test) {
    return spans.stream().filter(s -> s.start() >= first.offset()).map(this::row).allMatch(test);
  }

  @Override
  public String text(TextRow row) {
    return String.join(", ", row.cells());
  }

  /** The position of the first bracket, or -1 if the text does not begin as an array does. */
  private static int opening(String text) {
    var lines = new Lines(text);
    if (!lines.advanceToData()) {
      return -1;
    }
    Matcher start = START.matcher(text);
    start.region(text.indexOf(lines.line().charAt(0), lines.offset()), text.length());
    return start.lookingAt() ? start.end() : -1;
  }

  private static boolean endsAt(String text, int close) {
    return close >= 0 && END.matcher(text).region(close + 1, text.length()).matches();
  }

  private void addLists(int from, int to) {
    for (int at = from; at < to; at++) {
      char letter = text.charAt(at);
      int close = letter == '[' || letter == '(' ? Brackets.closing(text, at) : -1;
      if (close >= 0) {
        spans.add(new Span(at + 1, close, lineAt(at)));
        at = close;
      } else if (letter == '#' || letter == '%') {
        at = endOfLine(at);
      } else if (!Lines.isBlank(letter) && letter != ',' && letter != ';') {
        throw text.startsWith("...", at)
            ? shortened(lineAt(at))
            : BadInputException.at(origin, lineAt(at), "a row in brackets is expected here.");
      }
    }
  }

  /** A row ends at a semicolon, or at the end of a line that three dots do not continue. */
  private void addMatlabRows(int from, int to) {
    matlab = true;
    int start = from;
    for (int at = from; at <= to; at++) {
      char letter = text.charAt(at);
      if (text.startsWith("...", at) && endOfLine(at) == at + 3) {
        at += 3;
      } else if (at == to || letter == ';' || letter == '\n' || letter == '%') {
        if (!joined(start, at).isBlank()) {
          spans.add(new Span(start, at, lineAt(start)));
        }
        at = letter == '%' ? Math.min(to, endOfLine(at)) : at;
        start = at + 1;
      }
    }
  }

  private TextRow row(Span span) {
    String content = joined(span.start(), span.end());
    List<String> cells = new ArrayList<>();
    for (String item : Brackets.itemsOf(content)) {
      if (item.equals("...")) {
        throw shortened(span.line());
      }
      // NumPy prints the float 1.0 as "1.".
      boolean barePoint = item.endsWith(".") && Numerals.isNumber(item);
      cells.add(barePoint ? item.substring(0, item.length() - 1) : PythonText.plain(item));
    }
    return new TextRow(cells, span.line(), span.start());
  }

  private String joined(int start, int end) {
    String content = text.substring(start, end);
    return matlab ? content.replace("...\n", " ") : content;
  }

  private BadInputException shortened(int where) {
    return BadInputException.at(
        origin, where, "\"...\" stands for entries that printing left out. Use numpy.savetxt.");
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < text.length() - 1 && Lines.isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  /** Positions must come in rising order. */
  private int lineAt(int position) {
    for (; counted < position; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return line;
  }
}
