package org.layerbench.table;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.apiguardian.api.API;

/** One cell of a table. Only a number is ever written without escaping. */
@API(status = STABLE)
public final class Cell {
  /** Stands where a row has no value for a column. */
  public static final Cell EMPTY = new Cell("", false);

  private final String text;
  private final boolean numeric;
  private final String mark;

  private Cell(String text, boolean numeric) {
    this(text, numeric, "");
  }

  private Cell(String text, boolean numeric, String mark) {
    this.mark = mark;
    this.text = text;
    this.numeric = numeric;
  }

  /** Any text, a user's too. */
  public static Cell text(String text) {
    return new Cell(text, false);
  }

  /** An integer, without separators between its digits. */
  public static Cell whole(long value) {
    return new Cell(Long.toString(value), true);
  }

  /** A finite number, rounded half up to exactly this many decimal places. */
  public static Cell decimal(double value, int places) {
    return new Cell(
        BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString(), true);
  }

  /** A number with all its digits, and no more. */
  public static Cell number(BigDecimal value) {
    return new Cell(value.stripTrailingZeros().toPlainString(), true);
  }

  /** A p-value, as in {@code 0.042} or {@code 3.1e-12}. */
  public static Cell probability(double value) {
    if (value < 1e-300) {
      return new Cell("<1e-300", true);
    }
    return value < 0.001
        ? new Cell(String.format(Locale.ROOT, "%.1e", value), true)
        : decimal(value, 3);
  }

  /** A share of 1, shown as in {@code 97.5%}. */
  public static Cell percent(double share) {
    return new Cell(String.format(Locale.ROOT, "%.1f%%", 100 * share), true);
  }

  /** Two numbers, as in {@code 0 to 24}. */
  @API(status = API.Status.INTERNAL)
  public static Cell range(Cell low, Cell high) {
    return low.joined(" to ", high);
  }

  /** This cell with a footnote's mark, which printed tables show and CSV leaves out. */
  @API(status = API.Status.INTERNAL)
  public Cell marked(String newMark) {
    return new Cell(text, numeric, newMark);
  }

  /** The mark that follows the text; mostly empty. */
  @API(status = API.Status.INTERNAL)
  public String mark() {
    return mark;
  }

  String printed() {
    return text + mark;
  }

  Cell joined(String separator, Cell next) {
    return new Cell(text + separator + next.text, numeric && next.numeric);
  }

  /** Whether the cell was made from a number, and so needs no escaping in any format. */
  public boolean isNumeric() {
    return numeric;
  }

  /** The cell as a reader sees it, before any escaping. */
  @Override
  public String toString() {
    return text;
  }
}
