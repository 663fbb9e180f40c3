package org.layerbench.topology;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.rows.TextTable;
import org.layerbench.text.BadInputException;
import org.layerbench.text.HeapLimitError;
import org.layerbench.text.TextFile;

/**
 * Reads a network or a graph in any {@link TopologyFormat}. A fault throws {@link
 * BadInputException}; whatever is passed over or guessed goes to {@code warnings}.
 */
@API(status = STABLE)
public final class TopologyFile {
  private TopologyFile() {}

  /** Tells the format from the content. */
  public static Topology read(Path file, Consumer<String> warnings) {
    return read(file, Optional.empty(), warnings);
  }

  /** Reads the given format, or tells it from the content. */
  public static Topology read(
      Path file, Optional<TopologyFormat> format, Consumer<String> warnings) {
    return HeapLimitError.naming(
        file, () -> parse(TextFile.read(file, warnings), file.toString(), format, warnings));
  }

  /** Reads text whose lines end in {@code \n}; {@code origin} names it in messages. */
  public static Topology parse(
      String text, String origin, Optional<TopologyFormat> stated, Consumer<String> warnings) {
    if (text.isBlank()) {
      throw BadInputException.in(origin, "the file is empty.");
    }
    var builder = new TopologyBuilder(origin);
    TopologyFormat format = stated.orElseGet(() -> FormatDetector.detect(text, builder));
    switch (format) {
      case GRAPHML, SNDLIB_XML -> format = XmlReader.read(text, builder);
      case GML -> GmlReader.read(text, builder);
      case DOT -> DotReader.read(text, builder);
      case JSON -> NodeLinkReader.read(text, builder);
      case SNDLIB -> SndlibReader.read(text, builder);
      case ROCKETFUEL -> RocketfuelReader.read(text, builder);
      case BRITE -> BriteReader.read(text, builder);
      case DIMACS -> NumberedReader.readDimacs(text, builder);
      case METIS -> MetisReader.read(text, builder, stated.isEmpty());
      case MATRIX_MARKET -> NumberedReader.readMatrixMarket(text, builder);
      case PAJEK -> PajekReader.read(text, builder);
      case INET -> InetReader.read(text, builder);
      case ADJACENCY_LIST -> AdjacencyListReader.read(text, builder);
      case ADJACENCY_MATRIX -> MatrixReader.read(TextTable.of(text, origin, false), builder);
      case CSV, EDGE_LIST -> {
        TextTable table = TextTable.of(text, origin, format == TopologyFormat.EDGE_LIST);
        if (stated.isPresent()) {
          FormatDetector.requireLinks(text, table, builder);
        }
        format = TableReader.read(table, builder, stated.isEmpty());
      }
    }
    return builder.finish(format, warnings);
  }
}
