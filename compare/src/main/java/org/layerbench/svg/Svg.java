package org.layerbench.svg;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Writes an SVG document. Every attribute value and every text is escaped, and numbers do not
 * depend on the locale. Attributes are given as names and values in turn.
 */
public final class Svg {
  private final StringBuilder out = new StringBuilder();
  private final UnaryOperator<String> escape;

  private Svg(UnaryOperator<String> escape, int width, int height, Object... style) {
    this.escape = escape;
    start("svg", "xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height);
    attributes("viewBox", "0 0 " + width + " " + height, "role", "img");
    attributes("font-family", "Helvetica, Arial, sans-serif");
    attributes(style);
    out.append(">\n");
  }

  /** A document in which letters stand as they are. */
  public static Svg unicode(int width, int height, Object... style) {
    return new Svg(StringEscapeUtils::escapeXml10, width, height, style);
  }

  /** A document in ASCII, which reads the same in a page of any encoding. */
  public static Svg ascii(int width, int height) {
    return new Svg(Svg::references, width, height);
  }

  /** A coordinate, to a tenth of a pixel. */
  public static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  /** An empty element. An attribute whose value is an empty string is left out. */
  public void add(String tag, Object... attributes) {
    start(tag, attributes);
    out.append("/>\n");
  }

  /** An element that holds a text. */
  public void text(String tag, String text, Object... attributes) {
    start(tag, attributes);
    out.append('>').append(escape.apply(text)).append("</").append(tag).append(">\n");
  }

  public void openGroup(Object... attributes) {
    start("g", attributes);
    out.append(">\n");
  }

  /** Opens a group that shows a text under the pointer. */
  public void openTitledGroup(String title) {
    out.append("<g>");
    text("title", title);
  }

  public void closeGroup() {
    out.append("</g>\n");
  }

  /** The whole document. */
  public String finish() {
    return out + "</svg>\n";
  }

  private void start(String tag, Object... attributes) {
    out.append('<').append(tag);
    attributes(attributes);
  }

  private void attributes(Object... attributes) {
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text = value instanceof Double real ? number(real) : value.toString();
      if (!text.isEmpty()) {
        out.append(' ').append(attributes[i]).append("=\"").append(escape.apply(text)).append('"');
      }
    }
  }

  private static String references(String text) {
    var ascii = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c >= ' ' && c <= '~' && "<>&\"'".indexOf(c) < 0) {
        ascii.append((char) c);
      } else {
        ascii.append("&#").append(isPrintable(c) ? c : 0xfffd).append(';');
      }
    }
    return ascii.toString();
  }

  /** False for what XML forbids, and for controls that would reorder the text around them. */
  private static boolean isPrintable(int c) {
    boolean reorders = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    boolean forbidden = Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
    return !Character.isISOControl(c) && !reorders && !forbidden;
  }
}
