package org.layerbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;

/**
 * A figure or a table as a file, which the page also carries in a link.
 *
 * @param kind the link's text
 */
record Download(String name, String kind, String mediaType, String text) {
  static Download svg(String stem, String svg) {
    return new Download(stem + ".svg", "SVG", "image/svg+xml", svg);
  }

  static List<Download> of(String stem, Table table, String latex) {
    return List.of(
        table(stem + ".csv", "CSV", TableFormat.CSV.write(table)),
        table(stem + ".md", "Markdown", TableFormat.MARKDOWN.write(table)),
        table(stem + ".tex", "LaTeX", latex));
  }

  private static Download table(String name, String kind, String text) {
    return new Download(name, kind, "application/octet-stream", text);
  }

  /** Where a file of this name is saved. */
  static String folderOf(String name) {
    return name.endsWith(".svg") ? "figures" : "tables";
  }

  String address() {
    return "data:"
        + mediaType
        + ";base64,"
        + Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }
}
