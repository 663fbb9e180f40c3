package org.layerbench.topology;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.text.EnumWord;

/** The formats that are read (docs/formats.md). */
@API(status = STABLE)
public enum TopologyFormat {
  /** GraphML, as the Topology Zoo, NetworkX, igraph and yEd write it. */
  GRAPHML("GraphML"),
  /** The Graph Modelling Language. */
  GML("GML"),
  /** Graphviz's language. */
  DOT("DOT"),
  /** Node-link JSON as NetworkX and D3 write it, or a Layerbench instance. */
  JSON("JSON"),
  /** SNDlib's native text format. */
  SNDLIB("SNDlib native"),
  /** SNDlib's XML format. */
  SNDLIB_XML("SNDlib XML"),
  /** Rocketfuel's backbones and router maps. */
  ROCKETFUEL("Rocketfuel"),
  /** The output of the BRITE topology generator. */
  BRITE("BRITE"),
  /** The graph formats of the DIMACS and PACE challenges. */
  DIMACS("DIMACS or PACE"),
  /** A line of counts, then each vertex's neighbours on a line. */
  METIS("METIS"),
  /** A matrix in Matrix Market's coordinate or array form. */
  MATRIX_MARKET("Matrix Market"),
  /** One link a row, with a comma, semicolon, tab or bar between the cells. */
  CSV("CSV"),
  /** One link a line, with blanks between the words. */
  EDGE_LIST("edge list"),
  /** A node and its neighbours on each row. */
  ADJACENCY_LIST("adjacency list"),
  /** A square matrix with an entry for each pair of nodes. */
  ADJACENCY_MATRIX("adjacency matrix"),
  /** Pajek's networks and projects. */
  PAJEK("Pajek"),
  /** The output of the Inet topology generator. */
  INET("Inet");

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
