package org.layerbench.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A topology read from text, with its warnings. */
public record Reading(Topology topology, List<String> warnings) {
  /** The extensions under which one small network is stored, once in each format. */
  static List<String> houses() {
    return List.of(
        "graphml gml dot json sndlib xml brite intra cch clq gr metis mtx csv edges net inet adjlist matrix"
            .split(" "));
  }

  static String house(String extension) {
    return resource("house." + extension);
  }

  static String resource(String name) {
    try (InputStream in = Reading.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Reading of(String text) {
    return of(text, Optional.empty());
  }

  static Reading of(String text, TopologyFormat format) {
    return of(text, Optional.of(format));
  }

  private static Reading of(String text, Optional<TopologyFormat> format) {
    List<String> warnings = new ArrayList<>();
    return new Reading(TopologyFile.parse(text, "net", format, warnings::add), warnings);
  }

  /** As in {@code a-b b>c:2}: labels or ids, the direction, and the capacity attribute. */
  String links() {
    return IntStream.range(0, topology.linkCount())
        .mapToObj(
            link ->
                name(topology.from(link))
                    + (topology.direction(link) == Direction.DIRECTED ? ">" : "-")
                    + name(topology.to(link))
                    + topology.attribute(link, "capacity").map(value -> ":" + value).orElse(""))
        .collect(Collectors.joining(" "));
  }

  private String name(int node) {
    return topology.label(node).orElse(topology.ids().get(node));
  }
}
