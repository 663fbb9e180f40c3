package org.layerbench.rows;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A text as rows of cells, without its comments and empty rows. The rows are split anew on every
 * pass, so that a large file takes no more memory than its text.
 */
public interface TextTable {
  /** The delimiter of cells that stand between blanks. */
  char BLANKS = ' ';

  /** The largest size of the {@link #sample}. */
  int SAMPLE_ROWS = 200;

  /**
   * Finds out how the text is divided into rows and cells.
   *
   * @param origin names the text in errors
   * @param blanksOnly whether commas, semicolons and bars are no delimiters
   */
  static TextTable of(String text, String origin, boolean blanksOnly) {
    return ArrayLiteral.isOne(text)
        ? new ArrayLiteral(text, origin)
        : new DelimitedText(text, origin, blanksOnly);
  }

  /**
   * A table that a program wrote, under a header that the test knows. The header alone shows the
   * delimiter, and cells are taken as they stand. Titles above the header are passed over, and it
   * is the only row of the {@link #sample}.
   *
   * @return empty if none of the first lines is such a header
   */
  static Optional<TextTable> withHeader(String text, String origin, Predicate<TextRow> isHeader) {
    return DelimitedText.withHeader(text, origin, isHeader);
  }

  /** The mark between the cells, or {@link #BLANKS}. */
  char delimiter();

  /** The first rows, from which a reader can tell the layout. There is at least one. */
  List<TextRow> sample();

  /** Passes the rows from {@code first} on to the test, and stops at the first that fails it. */
  boolean allMatch(TextRow first, Predicate<TextRow> test);

  /** Passes on the rows from {@code first} on. */
  default void forEach(TextRow first, Consumer<TextRow> action) {
    allMatch(
        first,
        row -> {
          action.accept(row);
          return true;
        });
  }

  /** The number of rows from {@code first} on, or {@code max} if there are more. */
  default int count(TextRow first, int max) {
    int[] count = {0};
    allMatch(first, row -> ++count[0] < max);
    return count[0];
  }

  /** The row as the file has it. */
  String text(TextRow row);

  /** The cells of the last comment above a row of the sample, where a header may stand. */
  default List<String> commentAbove(TextRow row) {
    return List.of();
  }

  /** Passes on the comments from {@code first} on that have delimiters, and so may be data. */
  default void forEachDelimitedComment(TextRow first, Consumer<TextRow> action) {}

  /** The number of empty columns on the left, which the rows leave out. */
  default int margin() {
    return 0;
  }
}
