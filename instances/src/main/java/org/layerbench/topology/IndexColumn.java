package org.layerbench.topology;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;

/** Recognises the column of row numbers that R and pandas write before a table's own columns. */
final class IndexColumn {
  private static final Pattern NAME =
      Pattern.compile("(?i)|unnamed:? ?\\d.*|\\.\\.\\.1|index|(edge|link)([ _]?(id|no))?");

  private static final Pattern ID = Pattern.compile("(?i)id|idx|x|n[or]\\.?");

  private IndexColumn() {}

  /** How many columns are an index by their names, as in {@code "","V1","V2"}. */
  static int countNamed(List<String> header, TextTable table, List<TextRow> body) {
    // A tree may be listed as "id,parent,weight", where the first column counts up too.
    boolean id =
        ID.matcher(header.get(0)).matches()
            && header.size() > 2
            && countsUp(body)
            && !header.get(1).matches("(?i)(parent|pred|succ|next|neighbo).*");
    int count = id ? 1 : 0;
    while (count + 2 < header.size() && NAME.matcher(header.get(count)).matches()) {
      if (!Numerals.allWhole(column(body, count)) && !(count == 0 && isQuoted(table, body))) {
        break;
      }
      count++;
    }
    List<String> names = header.subList(count, header.size());
    boolean named = names.stream().noneMatch(name -> name.isEmpty() || Numerals.isNumber(name));
    return named || Numerals.areDefaultNames(names) ? count : 0;
  }

  /** Whether the rows begin with an index for which the header has no cell, as in write.table. */
  static boolean isMissingFrom(List<String> header, TextTable table, List<TextRow> body) {
    return header.size() > 1
        && !body.isEmpty()
        && body.stream().allMatch(row -> row.cells().size() == header.size() + 1)
        && ((isQuoted(table, body) && Numerals.allWhole(column(body, 0)))
            || (body.size() > 1 && countsUp(body) && !isPath(body)));
  }

  /** Whether the rows show an index without a header's help: no other reading is sensible. */
  static boolean isEvident(TextTable table, List<TextRow> body) {
    if (!countsUp(body)) {
      return false;
    }
    if (body.stream().allMatch(row -> table.text(row).matches("\"\\d++\"[^\"]*+"))) {
      return true;
    }
    Set<String> second = Set.copyOf(column(body, 1));
    return second.stream().noneMatch(Numerals::isNumber)
        && column(body, 2).stream().anyMatch(second::contains);
  }

  /** Whether the first column counts the rows and the next two would make a simple graph. */
  static boolean isPossible(List<TextRow> body) {
    if (body.size() < 4 || !countsUp(body) || isPath(body)) {
      return false;
    }
    List<String> ends = body.stream().flatMap(row -> row.cells().subList(1, 3).stream()).toList();
    long pairs =
        body.stream()
            .filter(row -> !row.cell(1).equals(row.cell(2)))
            .map(row -> List.of(row.cell(1), row.cell(2)))
            .distinct()
            .count();
    if (pairs < body.size()) {
      return false;
    }
    if (!Numerals.allWhole(ends)) {
      return ends.stream().noneMatch(Numerals::isNumber);
    }
    var nodes = ends.stream().collect(Collectors.summarizingLong(Numerals::whole));
    return body.size() >= TextTable.SAMPLE_ROWS - 1
        || ends.stream().distinct().count() == nodes.getMax() - nodes.getMin() + 1
        || body.stream().anyMatch(row -> row.cell(0).equals(row.cell(1)));
  }

  private static boolean countsUp(List<TextRow> body) {
    return body.stream().allMatch(row -> row.width() > 2) && Numerals.countUp(column(body, 0));
  }

  /** In a path or a ring, the first ends of the links count up as an index does. */
  private static boolean isPath(List<TextRow> body) {
    return body.stream()
        .limit(body.size() - 1L)
        .allMatch(row -> Numerals.whole(row.cell(1)) == Numerals.whole(row.cell(0)) + 1);
  }

  private static boolean isQuoted(TextTable table, List<TextRow> body) {
    return body.stream().allMatch(row -> table.text(row).startsWith("\""))
        && Set.copyOf(column(body, 0)).size() == body.size();
  }

  private static List<String> column(List<TextRow> body, int column) {
    return body.stream().map(row -> row.cell(column)).toList();
  }
}
