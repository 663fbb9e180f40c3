package org.layerbench.topology;

import java.util.LinkedHashMap;
import java.util.Map;
import org.layerbench.topology.XmlReader.Element;

/** Reads the nodes and links of SNDlib's XML format. */
final class SndlibXmlReader implements XmlReader.Vocabulary {
  private final TopologyBuilder builder;
  private final Map<String, String> values = new LinkedHashMap<>();
  private boolean geographical;
  private int node;

  SndlibXmlReader(TopologyBuilder builder) {
    this.builder = builder;
    builder.graphAttribute("unit", SndlibReader.USUAL_UNIT, 0);
  }

  @Override
  public void start(Element element) {
    if (element.name().equals("nodes")) {
      geographical = "geographical".equalsIgnoreCase(element.find("coordinatesType"));
    } else if (element.name().equals("node")) {
      node = builder.declare(element.require("id", builder), element.line());
    } else if (element.name().equals("link")) {
      values.clear();
      // The native format writes 0 where this one has no module.
      values.put(SndlibReader.INSTALLED, "0");
      values.put(SndlibReader.INSTALLED_COST, "0");
    }
  }

  @Override
  public void end(Element element, String text) {
    switch (element.parent() + "/" + element.name()) {
      case "coordinates/x" -> builder.coordinates.put(node, geographical ? "longitude" : "x", text);
      case "coordinates/y" -> builder.coordinates.put(node, geographical ? "latitude" : "y", text);
      case "meta/unit" -> builder.graphAttribute("unit", text, element.line());
      case "link/source", "link/target" -> values.put(element.name(), text);
      case "preinstalledmodule/capacity" -> values.put(SndlibReader.INSTALLED, text);
      case "preinstalledmodule/cost" -> values.put(SndlibReader.INSTALLED_COST, text);
      case "link/routingcost" -> values.put(SndlibReader.ROUTING_COST, text);
      case "link/setupcost" -> values.put(SndlibReader.SETUP_COST, text);
      case "addmodule/cost" -> values.putIfAbsent(SndlibReader.MODULE_COST, text);
      case "addmodule/capacity" -> values.putIfAbsent(SndlibReader.MODULE, text);
      default -> {
        if (element.name().equals("link")) {
          link(element.line());
        }
      }
    }
  }

  private void link(int line) {
    String source = values.remove("source");
    String target = values.remove("target");
    if (source == null || target == null) {
      throw builder.error(
          line, "the link has no <" + (source == null ? "source" : "target") + ">.");
    }
    builder.link(source, target, line, Direction.UNDIRECTED, values);
  }
}
