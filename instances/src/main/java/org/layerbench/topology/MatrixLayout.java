package org.layerbench.topology;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;

/**
 * Where a square matrix stands in a table.
 *
 * @param titles the rows above the matrix and its header
 * @param columnNames empty if there is no header
 * @param rows those of the matrix's rows that are in the sample
 * @param offset 1 if each row begins with its name, else 0
 */
record MatrixLayout(
    List<TextRow> titles, List<String> columnNames, List<TextRow> rows, int offset, int size) {
  private static final int MAX_ROWS_ABOVE = 6;

  /** A table of links seldom has more columns than this without a header that names its ends. */
  private static final int MAX_LINK_COLUMNS = 4;

  /** How sure it is that a square of numbers is a matrix, and not a few links with values. */
  enum Verdict {
    MATRIX,
    EITHER,
    LINKS
  }

  private interface EntryTest {
    boolean test(int row, int column);
  }

  /** The square that the table ends with, if all that stands above it can be explained. */
  static Optional<MatrixLayout> find(TextTable table) {
    List<TextRow> sample = table.sample();
    int widest = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int count = table.count(sample.get(0), widest + MAX_ROWS_ABOVE + 1);
    for (int start = 0; start < Math.min(MAX_ROWS_ABOVE, sample.size()); start++) {
      for (int offset = 1; offset >= 0; offset--) {
        Optional<MatrixLayout> found = at(table, start, offset, count - start);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a header names nodes with which the rows below begin, be the matrix square or not. */
  static boolean hasNamedRowsAndColumns(TextTable table) {
    List<TextRow> sample = table.sample();
    for (int top = 0; top < Math.min(MAX_ROWS_ABOVE, sample.size() - 2); top++) {
      List<String> names = sample.get(top).from(1);
      List<TextRow> next = sample.subList(top + 1, top + 3);
      if (next.stream()
          .allMatch(
              row ->
                  names.contains(row.cell(0))
                      && !MatrixEntries.isEntry(row.cell(0))
                      && row.width() > 2
                      && MatrixEntries.isEntry(row.cell(1))
                      && !names.contains(row.cell(1))
                      && !names.contains(row.cell(2))
                      && names.stream().noneMatch(Numerals::isNumber)
                      && MatrixEntries.isEntry(row.cell(2)))) {
        return true;
      }
    }
    return false;
  }

  /** A name without what R and MATLAB change to make a column's name of it. */
  static String key(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    return plain.replaceFirst("^x(?=\\d)", "");
  }

  private static Optional<MatrixLayout> at(TextTable table, int start, int offset, int size) {
    List<TextRow> sample = table.sample();
    List<TextRow> rows = sample.subList(start, sample.size());
    int width = offset + size;
    if (size < 2 || !rows.stream().allMatch(row -> fits(row, offset, width))) {
      return Optional.empty();
    }
    List<String> names = start == 0 ? List.of() : header(sample.get(start - 1), offset, size);
    var layout =
        new MatrixLayout(
            sample.subList(0, names.isEmpty() ? start : start - 1), names, rows, offset, size);
    boolean explained = layout.titles().stream().allMatch(layout::isTitle);
    if (table.delimiter() != TextTable.BLANKS) {
      explained &= layout.titles().stream().allMatch(row -> row.filled() <= 2);
    }
    if (names.isEmpty()) {
      explained &= offset == 1 || !layout.hasCorner();
      // Empty cells may be entries or padding, and a row without entries has been passed over.
      boolean cropped = table.margin() > 0 || rows.get(0).cells().size() > width;
      explained &= !cropped || layout.all((i, j) -> !layout.entry(i, j).isEmpty());
    }
    if (offset == 1) {
      List<String> own = layout.rowNames();
      explained &= Set.copyOf(own).size() == own.size() && !own.contains("");
      explained &= !names.isEmpty() || !Numerals.allWhole(own) || Numerals.countUp(own);
    }
    return explained ? Optional.of(layout) : Optional.empty();
  }

  private static boolean fits(TextRow row, int offset, int width) {
    return row.width() <= width
        && row.cells().size() >= width
        && row.from(offset).stream().allMatch(MatrixEntries::isEntry);
  }

  /** The columns' names, with or without a cell above the rows' names; none if it is no header. */
  private static List<String> header(TextRow row, int offset, int size) {
    int corner = row.width() - size;
    if (corner < 0 || corner > offset || row.from(corner).contains("")) {
      return List.of();
    }
    List<String> names = row.from(corner);
    boolean marked = corner == 1 ? !Numerals.isNumber(row.cell(0)) : offset == 1 && size > 2;
    return marked || Numerals.countUp(names) || names.stream().noneMatch(Numerals::isNumber)
        ? names
        : List.of();
  }

  Verdict verdict() {
    if (hasMatchingNames() && !Numerals.areDefaultNames(columnNames)) {
      return Verdict.MATRIX;
    }
    if (size < 3
        || TableLayout.namesEnds(columnNames)
        || titles.stream().anyMatch(row -> TableLayout.namesEnds(row.cells()))) {
      return Verdict.LINKS;
    }
    if (all((i, j) -> MatrixEntries.isBinary(entry(i, j)))) {
      return Verdict.MATRIX;
    }
    if (mayBeginWithNumbers()) {
      return Verdict.EITHER;
    }
    boolean large = size > MAX_LINK_COLUMNS;
    boolean symmetric =
        all((i, j) -> j >= rows.size() || MatrixEntries.areEqual(entry(i, j), entry(j, i)));
    boolean wholeEnds = all((i, j) -> j > 1 || Numerals.isWhole(entry(i, j)));
    boolean asLinks = wholeEnds && rows.stream().noneMatch(this::isLoop);
    if (all((i, j) -> i != j || MatrixEntries.isAbsent(entry(i, j)))) {
      return symmetric || !asLinks || large ? Verdict.MATRIX : Verdict.EITHER;
    }
    long zeros =
        rows.stream()
            .flatMap(row -> row.from(offset + 2).stream())
            .filter(cell -> Numerals.whole(cell) == 0)
            .count();
    if (asLinks) {
      return large || (size > 3 && (symmetric || zeros > 2)) ? Verdict.EITHER : Verdict.LINKS;
    }
    boolean hinted = symmetric || !wholeEnds || zeros > 0;
    if (large) {
      return hinted ? Verdict.MATRIX : Verdict.EITHER;
    }
    return hinted ? Verdict.EITHER : Verdict.LINKS;
  }

  /** Whether the first row and the first column are both 0, 1, 2 and so on, as names would be. */
  boolean mayBeginWithNumbers() {
    return offset == 0
        && columnNames.isEmpty()
        && size > 3
        && Numerals.countUp(rows.get(0).from(1))
        && Numerals.countUp(rowNames().subList(1, rows.size()));
  }

  /** Whether the first cell is the empty corner between numbers that name the rows and columns. */
  private boolean hasCorner() {
    List<String> names = rows.get(0).from(1);
    return Links.isNoValue(entry(0, 0))
        && names.size() == size - 1
        && Numerals.allWhole(names)
        && Set.copyOf(names).size() == names.size()
        && (Numerals.countUp(names)
            || !Links.isNoValue(entry(1, 1))
            || all((i, j) -> i == 0 || j == 0 || MatrixEntries.isBinary(entry(i, j))));
  }

  private boolean hasMatchingNames() {
    Set<String> columns = columnNames.stream().map(MatrixLayout::key).collect(Collectors.toSet());
    return offset == 1 && rowNames().stream().map(MatrixLayout::key).allMatch(columns::contains);
  }

  /** A title has words, or else gives the size. */
  private boolean isTitle(TextRow row) {
    if (row.from(0).stream().allMatch(MatrixEntries::isEntry)) {
      return row.width() <= 2 && size > 2 && Numerals.whole(row.cell(0)) == size;
    }
    return row.filled() == 1 || !row.from(1).stream().allMatch(MatrixEntries::isEntry);
  }

  private boolean isLoop(TextRow row) {
    return MatrixEntries.areEqual(row.cell(offset), row.cell(offset + 1));
  }

  private List<String> rowNames() {
    return rows.stream().map(row -> row.cell(0)).toList();
  }

  private String entry(int row, int column) {
    return rows.get(row).cell(offset + column);
  }

  private boolean all(EntryTest test) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> IntStream.range(0, size).allMatch(j -> test.test(i, j)));
  }
}
