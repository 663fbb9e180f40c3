package org.layerbench.topology;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.layerbench.json.InstanceHeader;

/**
 * A network as its file has it, with any cycles, parallel links, self-loops and isolated nodes.
 * Nodes and links are numbered from 0 in file order. Immutable; {@link TopologyFile} reads one.
 */
@API(status = STABLE)
public final class Topology {
  private final String origin;
  private final TopologyFormat format;
  private final List<String> ids;
  private final Map<Integer, String> labels;
  private final NodeCoordinates coordinates;
  private final Links links;
  private final Map<String, String> graphUnits;
  private final Direction direction;
  private final boolean multigraph;
  private final boolean decimalCommas;
  private final @Nullable InstanceHeader header;

  Topology(TopologyBuilder builder, TopologyFormat format) {
    this.origin = builder.origin;
    this.format = format;
    this.ids = builder.ids();
    this.labels = builder.labels;
    this.coordinates = builder.coordinates;
    this.links = builder.links;
    this.graphUnits = Collections.unmodifiableMap(builder.graphUnits);
    this.direction = builder.direction;
    this.multigraph = builder.multigraph;
    this.decimalCommas = builder.decimalCommas;
    this.header = builder.header;
  }

  /** Names the file in messages. */
  public String origin() {
    return origin;
  }

  /** The format in which the file was read. */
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

  /**
   * A coordinate of the node, as a number that {@link Double#parseDouble} reads. The names are
   * {@code longitude} and {@code latitude} where the file says that it has those, and {@code x} and
   * {@code y} for other positions. A node's other attributes are not kept.
   */
  public Optional<String> nodeAttribute(int node, String name) {
    return coordinates.get(node, name);
  }

  /** The number of links, with self-loops and each of several parallel links. */
  public int linkCount() {
    return links.size();
  }

  /** The node that is written first. */
  public int from(int link) {
    return links.from(link);
  }

  /** The node that is written second. */
  public int to(int link) {
    return links.to(link);
  }

  /** The line of the file on which the link stands. */
  public int line(int link) {
    return links.line(link);
  }

  /** The direction that the link states, or else the one that the file states for all links. */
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

  /** The attributes of the whole graph that name a unit, such as {@code capacity_unit}. */
  @API(status = INTERNAL)
  public Map<String, String> graphUnits() {
    return graphUnits;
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
