package org.layerbench.topology;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/**
 * Reads a network or a graph in any {@link TopologyFormat}. A fault throws {@link
 * BadInputException}; whatever is passed over or guessed goes to {@code warnings}.
 */
@API(status = STABLE)
public final class TopologyFile {
  /** How much text is searched for a format's signature, after the comments at the top. */
  private static final int HEAD = 1 << 16;

  private static final Pattern MATRIX_BANNER = Pattern.compile("(?im)^\\h*+%++\\h*+MatrixMarket");
  private static final Pattern PROBLEM_LINE =
      Pattern.compile(
          "(?im)^\\h*+p\\h++((edges?|col|td|tw|vc|ds|max|sp|clq)\\h++[-\\d]|[a-z]++\\h++\\d++\\h++\\d)");
  private static final Pattern TOP_COMMENT = Pattern.compile("(?i)c(\\h.*)?");

  private TopologyFile() {}

  /** Tells the format from the content. */
  public static Topology read(Path file, Consumer<String> warnings) {
    return read(file, Optional.empty(), warnings);
  }

  /** Reads the given format, or tells it from the content. */
  public static Topology read(
      Path file, Optional<TopologyFormat> format, Consumer<String> warnings) {
    return parse(TextFile.read(file, warnings), file.toString(), format, warnings);
  }

  /** Reads text whose lines end in {@code \n}; {@code origin} names it in messages. */
  public static Topology parse(
      String text, String origin, Optional<TopologyFormat> stated, Consumer<String> warnings) {
    if (text.isBlank()) {
      throw BadInputException.in(origin, "the file is empty.");
    }
    var builder = new TopologyBuilder(origin);
    TopologyFormat format = stated.orElseGet(() -> detect(text));
    switch (format) {
      case GRAPHML, SNDLIB_XML -> format = XmlReader.read(text, builder);
      case GML -> GmlReader.read(text, builder);
      case DOT -> DotReader.read(text, builder);
      case JSON -> NodeLinkReader.read(text, builder);
      case SNDLIB -> SndlibReader.read(text, builder);
      case ROCKETFUEL -> RocketfuelReader.read(text, builder);
      case BRITE -> BriteReader.read(text, builder);
      case DIMACS -> NumberedReader.readDimacs(text, builder);
      case METIS -> MetisReader.read(text, builder);
      case MATRIX_MARKET -> NumberedReader.readMatrixMarket(text, builder);
      case CSV, EDGE_LIST ->
          format =
              TableReader.read(text, builder, format == TopologyFormat.EDGE_LIST, stated.isEmpty());
    }
    return builder.finish(format, warnings);
  }

  /**
   * The format whose signature comes first. Rows of numbers have none, and are told by their shape.
   */
  private static TopologyFormat detect(String text) {
    int start = 0;
    while (start < text.length() - 1 && Lines.isBlank(text.charAt(start))) {
      start++;
    }
    if (text.charAt(start) == '<') {
      return TopologyFormat.GRAPHML;
    }
    if (text.charAt(start) == '{' || text.charAt(start) == '[') {
      return TopologyFormat.JSON;
    }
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
    if (found != null) {
      return found;
    }
    if (MetisReader.recognises(text)) {
      return TopologyFormat.METIS;
    }
    return NumberedReader.isBareMatrix(text) ? TopologyFormat.MATRIX_MARKET : TopologyFormat.CSV;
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
          default -> null;
        });
  }
}
