package org.layerbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;
import org.layerbench.text.FileNames;

/** Builds the HTML of a report from top to bottom. Every text that it is given is escaped. */
final class Page {
  private static final String DOCUMENT =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <main>
      <h1>%1$s</h1>
      %3$s</main>
      <script>
      %4$s</script>
      </body>
      </html>
      """;

  private static final Pattern DOWNLOAD = Pattern.compile("<a download=\"([^\"]+)\"");

  private final String title;
  private final StringBuilder body = new StringBuilder();

  Page(String title) {
    this.title = title;
  }

  String html() {
    return DOCUMENT.formatted(escape(title), resource("report.css"), body, resource("sort.js"));
  }

  /** The names of the files that a saved page offers; none if it cannot be read. */
  static Set<String> downloadNames(Path page) {
    try {
      return DOWNLOAD
          .matcher(Files.readString(page))
          .results()
          .map(link -> StringEscapeUtils.unescapeXml(link.group(1)))
          .filter(name -> name.equals(FileNames.safe(name)))
          .collect(Collectors.toCollection(HashSet::new));
    } catch (IOException absent) {
      return new HashSet<>();
    }
  }

  void section(String heading) {
    element("h2", "", heading);
  }

  void paragraph(String text) {
    if (!text.isEmpty()) {
      element("p", "", text);
    }
  }

  void note(String text) {
    if (!text.isEmpty()) {
      element("p", " class=\"note\"", text);
    }
  }

  void alerts(List<String> lines) {
    if (!lines.isEmpty()) {
      body.append("<ul class=\"alerts\">\n");
      lines.forEach(line -> element("li", "", line));
      body.append("</ul>\n");
    }
  }

  void definitions(List<Map.Entry<String, String>> entries) {
    body.append("<dl>\n");
    for (Map.Entry<String, String> entry : entries) {
      element("dt", "", entry.getKey());
      element("dd", "", entry.getValue());
    }
    body.append("</dl>\n");
  }

  void table(String id, Table table, List<Download> downloads) {
    body.append("<div id=\"").append(escape(id)).append("\">\n");
    grid(table);
    links(downloads);
    body.append("</div>\n");
  }

  void charts(List<Figure> figures, Function<Figure, List<Download>> downloads) {
    body.append("<div class=\"charts\">\n");
    figures.forEach(
        figure -> figure(figure, downloads.apply(figure), "<details><summary>Numbers</summary>\n"));
    body.append("</div>\n");
  }

  /** A picture of two codes, with its table of receivers in view. */
  void exhibit(Figure figure, List<Download> downloads) {
    figure(figure, downloads, "<details open><summary>What limits each receiver</summary>\n");
  }

  private void figure(Figure figure, List<Download> downloads, String tableStart) {
    body.append("<figure>\n").append(figure.svg()).append("<figcaption>");
    if (!figure.label().isEmpty()) {
      element("strong", "", figure.label() + ".");
    }
    body.append(escape(figure.caption())).append('\n');
    links(downloads);
    if (figure.table().isPresent()) {
      body.append(tableStart);
      grid(figure.table().get());
      body.append("</details>\n");
    }
    body.append("</figcaption>\n</figure>\n");
  }

  private void grid(Table whole) {
    Table table = whole.withIntervalsJoined(" ±\u00a0");
    int columns = table.header().size();
    String[] classes = new String[columns];
    body.append("<div class=\"grid\"><table>\n<thead><tr>");
    for (int column = 0; column < columns; column++) {
      classes[column] = table.isNumeric(column) ? " class=\"n\"" : "";
      body.append("<th scope=\"col\"").append(classes[column]).append("><button type=\"button\">");
      body.append(escape(table.header().get(column))).append("</button></th>");
    }
    body.append("</tr></thead>\n<tbody>\n");
    for (List<Cell> row : table.rows()) {
      body.append("<tr>");
      for (int column = 0; column < columns; column++) {
        body.append("<td").append(classes[column]).append('>');
        body.append(escape(row.get(column) + row.get(column).mark())).append("</td>");
      }
      body.append("</tr>\n");
    }
    body.append("</tbody>\n</table></div>\n");
  }

  private void links(List<Download> downloads) {
    body.append("<span class=\"downloads\">");
    for (Download file : downloads) {
      element(
          "a",
          " download=\"" + escape(file.name()) + "\" href=\"" + file.address() + "\"",
          file.kind());
    }
    body.append("</span>\n");
  }

  private void element(String tag, String attributes, String text) {
    body.append('<').append(tag).append(attributes).append('>').append(escape(text));
    body.append("</").append(tag).append(">\n");
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
