package org.layerbench.topology;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.rows.ArrayLiteral;
import org.layerbench.rows.Lines;
import org.layerbench.rows.TextTable;
import org.layerbench.topology.MatrixLayout.Verdict;

/**
 * Tells a text's format: by a signature where the format has one, and else by the shape of its
 * rows. One link a row is what remains, and {@link TableChecks} then tests that reading.
 */
final class FormatDetector {
  /** How much text is searched for a signature, after the comments at the top. */
  private static final int HEAD = 1 << 16;

  private static final Pattern MATRIX_BANNER = Pattern.compile("(?im)^\\h*+%++\\h*+MatrixMarket");
  private static final Pattern PROBLEM_LINE =
      Pattern.compile(
          "(?im)^\\h*+p\\h++((edges?|col|td|tw|vc|ds|max|sp|clq)\\h++[-\\d]|[a-z]{2,}+\\h++\\d++\\h++\\d)");
  private static final Pattern TOP_COMMENT = Pattern.compile("(?i)c(\\h.*)?");

  private FormatDetector() {}

  /** Throws where the format is one that is not read, or where the text fits two. */
  static TopologyFormat detect(String text, TopologyBuilder builder) {
    UnreadFormats.refuse(text, builder);
    if (ArrayLiteral.isOne(text)) {
      return matrixOrLinks(TextTable.of(text, builder.origin, false), builder);
    }
    char first = Lines.trim(text.substring(0, Math.min(text.length(), HEAD))).concat(" ").charAt(0);
    if (first == '<') {
      return TopologyFormat.GRAPHML;
    }
    if (first == '{' || first == '[') {
      return AdjacencyListReader.isMarked(text)
          ? TopologyFormat.ADJACENCY_LIST
          : TopologyFormat.JSON;
    }
    return bySignature(text).orElseGet(() -> byShape(text, builder));
  }

  /** Throws if a text that the user says has one link a row is clearly something else. */
  static void requireLinks(String text, TextTable table, TopologyBuilder builder) {
    TopologyFormat format = null;
    if (InetReader.recognises(text)) {
      format = TopologyFormat.INET;
    } else if (verdict(table) == Verdict.MATRIX) {
      format = TopologyFormat.ADJACENCY_MATRIX;
    }
    if (format != null) {
      throw builder.error(
          table.sample().get(0).line(),
          "this is a file for --input-format %s. If each row is a link, add a header with source and target."
              .formatted(format));
    }
  }

  /** The format whose signature comes first. */
  private static Optional<TopologyFormat> bySignature(String text) {
    var lines = new Lines(text);
    boolean more;
    do {
      more = lines.advanceToData();
    } while (more && TOP_COMMENT.matcher(lines.line()).matches());
    String head = text.substring(0, (int) Math.min(text.length(), (long) lines.offset() + HEAD));
    TopologyFormat found = null;
    int earliest = head.length();
    for (TopologyFormat format : TopologyFormat.values()) {
      Matcher signature = signature(format).map(pattern -> pattern.matcher(head)).orElse(null);
      if (signature != null && signature.find() && signature.start() < earliest) {
        earliest = signature.start();
        found = format;
      }
    }
    return Optional.ofNullable(found);
  }

  private static TopologyFormat byShape(String text, TopologyBuilder builder) {
    if (AdjacencyListReader.isMarked(text)) {
      return TopologyFormat.ADJACENCY_LIST;
    }
    if (InetReader.recognises(text)) {
      return TopologyFormat.INET;
    }
    if (MetisReader.recognises(text)) {
      return TopologyFormat.METIS;
    }
    TextTable table = TextTable.of(text, builder.origin, false);
    if (AdjacencyListReader.isEvident(table)) {
      return TopologyFormat.ADJACENCY_LIST;
    }
    return NumberedReader.isBareMatrix(text)
        ? TopologyFormat.MATRIX_MARKET
        : matrixOrLinks(table, builder);
  }

  private static TopologyFormat matrixOrLinks(TextTable table, TopologyBuilder builder) {
    Verdict verdict = verdict(table);
    if (verdict == Verdict.EITHER) {
      MatrixLayout layout = MatrixLayout.find(table).orElseThrow();
      throw builder.error(
          layout.rows().get(0).line(),
          layout.mayBeginWithNumbers()
              ? "the first row and column of this matrix may be the nodes' numbers. If so, put a"
                  + " word in the first cell; if they are entries, add --input-format adjacency-matrix."
              : ("these %s rows may be a matrix, or links with values. Say which with"
                      + " --input-format adjacency-matrix or --input-format %s.")
                  .formatted(layout.size(), TableReader.format(table)));
    }
    return verdict == Verdict.MATRIX ? TopologyFormat.ADJACENCY_MATRIX : TopologyFormat.CSV;
  }

  private static Verdict verdict(TextTable table) {
    return MatrixLayout.find(table)
        .map(MatrixLayout::verdict)
        .orElseGet(
            () -> MatrixLayout.hasNamedRowsAndColumns(table) ? Verdict.MATRIX : Verdict.LINKS);
  }

  private static Optional<Pattern> signature(TopologyFormat format) {
    return Optional.ofNullable(
        switch (format) {
          case GRAPHML -> XmlReader.SIGNATURE;
          case GML -> GmlReader.SIGNATURE;
          case JSON -> NodeLinkReader.SIGNATURE;
          case DOT -> DotReader.SIGNATURE;
          case SNDLIB -> SndlibReader.SIGNATURE;
          case ROCKETFUEL -> RocketfuelReader.SIGNATURE;
          case BRITE -> BriteReader.SECTION;
          case DIMACS -> PROBLEM_LINE;
          case MATRIX_MARKET -> MATRIX_BANNER;
          case PAJEK -> PajekReader.SIGNATURE;
          default -> null;
        });
  }
}
