package org.layerbench.chart;

import java.math.BigDecimal;
import org.apache.commons.text.StringEscapeUtils;

/** Collects SVG elements. Every attribute value and every text is escaped. */
final class Svg {
  private final StringBuilder out = new StringBuilder();

  /** A coordinate, to a tenth of a pixel. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  /** An empty element; {@code attributes} alternates names and values. */
  void add(String tag, Object... attributes) {
    start(tag, attributes).append("/>\n");
  }

  void text(String tag, String text, Object... attributes) {
    start(tag, attributes).append('>').append(StringEscapeUtils.escapeXml10(text));
    close(tag);
  }

  void open(String tag, Object... attributes) {
    start(tag, attributes).append(">\n");
  }

  void close(String tag) {
    out.append("</").append(tag).append(">\n");
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text = value instanceof Double real ? number(real) : value.toString();
      out.append(' ').append(attributes[i]).append("=\"");
      out.append(StringEscapeUtils.escapeXml10(text)).append('"');
    }
    return out;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
