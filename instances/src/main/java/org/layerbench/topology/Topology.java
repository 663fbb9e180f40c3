package org.layerbench.topology;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layerbench.json.InstanceHeader;

/**
 * A network as its file has it, with any cycles, parallel links, self-loops and isolated nodes.
 * Nodes and links are numbered from 0 in file order. Immutable; {@link TopologyFile} reads one.
 */
public final class Topology {
  private final String origin;
  private final TopologyFormat format;
  private final List<String> ids;
  private final Map<Integer, String> labels;
  private final Links links;
  private final Direction direction;
  private final boolean multigraph;
  private final boolean decimalCommas;
  private final @Nullable InstanceHeader header;

  Topology(Draft draft, TopologyFormat format) {
    this.origin = draft.origin;
    this.format = format;
    this.ids = draft.ids();
    this.labels = draft.labels;
    this.links = draft.links;
    this.direction = draft.direction;
    this.multigraph = draft.multigraph;
    this.decimalCommas = draft.decimalCommas;
    this.header = draft.header;
  }

  /** Names the file in messages. */
  public String origin() {
    return origin;
  }

  public TopologyFormat format() {
    return format;
  }

  /** Each node's id. Ids are distinct and not empty. */
  public List<String> ids() {
    return ids;
  }

  /** The node's name for people, which other nodes may share. */
  public Optional<String> label(int node) {
    return Optional.ofNullable(labels.get(node));
  }

  public int linkCount() {
    return links.size();
  }

  /** The node that is written first. */
  public int from(int link) {
    return links.from(link);
  }

  public int to(int link) {
    return links.to(link);
  }

  /** The line of the file on which the link stands. */
  public int line(int link) {
    return links.line(link);
  }

  public Direction direction(int link) {
    Direction own = links.direction(link);
    return own == Direction.UNSTATED ? direction : own;
  }

  /** The names of the attributes that any link has. */
  public List<String> attributes() {
    return links.attributeNames();
  }

  /** A link's attribute, by its name in any letter case. */
  public Optional<String> attribute(int link, String name) {
    return Optional.ofNullable(links.attributes(link).get(name.toLowerCase(Locale.ROOT)));
  }

  /** Whether the file declares that it has parallel links. */
  public boolean isMultigraph() {
    return multigraph;
  }

  /** Whether the file is laid out as where the comma is the decimal mark: with semicolons. */
  public boolean suggestsDecimalCommas() {
    return decimalCommas;
  }

  /** The source, receivers and layers, if Layerbench wrote the file. */
  public Optional<InstanceHeader> header() {
    return Optional.ofNullable(header);
  }
}
