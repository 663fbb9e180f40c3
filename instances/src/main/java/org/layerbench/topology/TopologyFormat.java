package org.layerbench.topology;

import org.layerbench.text.EnumWord;

/** The formats that are read (docs/import.md). */
public enum TopologyFormat {
  GRAPHML("GraphML"),
  GML("GML"),
  DOT("DOT"),
  JSON("JSON"),
  SNDLIB("SNDlib native"),
  SNDLIB_XML("SNDlib XML"),
  ROCKETFUEL("Rocketfuel"),
  BRITE("BRITE"),
  DIMACS("DIMACS or PACE"),
  METIS("METIS"),
  MATRIX_MARKET("Matrix Market"),
  CSV("CSV"),
  EDGE_LIST("edge list");

  private final String title;

  TopologyFormat(String title) {
    this.title = title;
  }

  /** The name in prose. */
  public String title() {
    return title;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
