package org.layerbench.topology;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.apiguardian.api.API;
import org.layerbench.json.InstanceHeader;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** Writes an instance for other graph tools, such that importing it gives the same instance. */
@API(status = STABLE)
public final class TopologyExport {
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n]]");

  private final Instance instance;
  private final Set<String> receivers;
  private final boolean hasCosts;

  private TopologyExport(Instance instance) {
    this.instance = instance;
    this.hasCosts = instance.hasCosts();
    this.receivers = new HashSet<>(instance.receivers());
  }

  /** Writes GraphML to a {@code .graphml} file, and DOT to a {@code .dot} or {@code .gv} file. */
  public static void write(Instance instance, Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean graphml = name.endsWith(".graphml");
    if (!graphml && !name.endsWith(".dot") && !name.endsWith(".gv")) {
      throw BadInputException.in(file, "end the name in .graphml or .dot to choose the format.");
    }
    for (String node : instance.nodes()) {
      if (UNWRITABLE.matcher(node).find()) {
        throw BadInputException.in(
            file, "node " + Spelling.quote(node) + " has a control character. Rename it.");
      }
    }
    var export = new TopologyExport(instance);
    AtomicFile.write(file, graphml ? export::graphml : export::dot);
  }

  private void graphml(Writer out) throws IOException {
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="layerbench" for="graph" attr.name="layerbench" attr.type="string"/>
          <key id="role" for="node" attr.name="role" attr.type="string"/>
          <key id="capacity" for="edge" attr.name="capacity" attr.type="int"/>
        """);
    if (hasCosts) {
      out.write("  <key id=\"cost\" for=\"edge\" attr.name=\"cost\" attr.type=\"int\"/>\n");
    }
    out.write("  <graph edgedefault=\"directed\">\n");
    out.write("    <data key=\"layerbench\">" + xml(header()) + "</data>\n");
    for (String node : instance.nodes()) {
      out.write(
          "    <node id=\""
              + xml(node)
              + "\"><data key=\"role\">"
              + role(node)
              + "</data></node>\n");
    }
    for (Edge edge : instance.edges()) {
      out.write("    <edge source=\"" + xml(edge.from()) + "\" target=\"" + xml(edge.to()) + "\">");
      out.write("<data key=\"capacity\">" + edge.capacity() + "</data>");
      out.write((hasCosts ? "<data key=\"cost\">" + edge.cost() + "</data>" : "") + "</edge>\n");
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private void dot(Writer out) throws IOException {
    out.write("digraph {\n  " + TopologyBuilder.HEADER_ATTRIBUTE + "=" + quoted(header()) + ";\n");
    for (String node : instance.nodes()) {
      String shape =
          node.equals(instance.source())
              ? "box"
              : receivers.contains(node) ? "doublecircle" : "ellipse";
      out.write("  " + quoted(node) + " [role=" + role(node) + ", shape=" + shape + "];\n");
    }
    for (Edge edge : instance.edges()) {
      String label = edge.capacity() == 1 ? "" : ", label=" + edge.capacity();
      out.write("  " + quoted(edge.from()) + " -> " + quoted(edge.to()));
      String cost = hasCosts ? ", cost=" + edge.cost() : "";
      out.write(" [capacity=" + edge.capacity() + cost + label + "];\n");
    }
    out.write("}\n");
  }

  private String header() {
    return InstanceHeader.of(instance).json();
  }

  private String role(String node) {
    if (node.equals(instance.source())) {
      return "source";
    }
    return receivers.contains(node) ? "receiver" : "interior";
  }

  /** A parser would turn a bare tab or line break in an attribute into a space. */
  private static String xml(String text) {
    return StringEscapeUtils.escapeXml10(text).replace("\n", "&#10;").replace("\t", "&#9;");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
