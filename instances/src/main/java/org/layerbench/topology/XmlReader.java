package org.layerbench.topology;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.layerbench.text.Spelling;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Streams XML to the reader that its root element calls for. Names come without prefix and in lower
 * case. A DOCTYPE never reaches the parser, so no DTD is fetched and no entity is defined.
 */
final class XmlReader extends DefaultHandler {
  /** Receives the elements of one vocabulary. */
  interface Vocabulary {
    void start(Element element);

    /** {@code text} is what stands before the element's first child, without outer blanks. */
    void end(Element element, String text);
  }

  /** An open element; {@code parent} is the name of the one around it. */
  record Element(String name, String parent, Map<String, String> attributes, int line) {
    @Nullable String find(String attribute) {
      for (Map.Entry<String, String> entry : attributes.entrySet()) {
        if (entry.getKey().equalsIgnoreCase(attribute)) {
          return entry.getValue();
        }
      }
      return null;
    }

    String require(String attribute, TopologyBuilder builder) {
      String value = find(attribute);
      if (value == null) {
        throw builder.error(line, "the " + name + " has no \"" + attribute + "\".");
      }
      return value;
    }
  }

  static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+<(\\?xml|graphml)");

  private static final Pattern PROLOG_PART =
      Pattern.compile(
          "(?is)\\G\\s*+(?:<\\?.*?\\?>|<!--.*?-->|(<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*+)?>))");

  private final TopologyBuilder builder;
  private final List<Element> open = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Locator locator;
  private @Nullable Vocabulary vocabulary;
  private TopologyFormat format = TopologyFormat.GRAPHML;
  private int prologLines;

  private XmlReader(TopologyBuilder builder) {
    this.builder = builder;
  }

  /** Returns which format it was. */
  static TopologyFormat read(String text, TopologyBuilder builder) {
    var reader = new XmlReader(builder);
    int start = 0;
    for (Matcher part = PROLOG_PART.matcher(text); part.find(); start = part.end()) {
      reader.prologLines += lineEnds(part.group());
      if (part.group(1) != null) {
        builder.warn(
            reader.prologLines + 1 - lineEnds(part.group(1)),
            "the DOCTYPE is passed over: no DTD or entity is read.");
      }
    }
    try (var in = new StringReader(text)) {
      in.skip(start);
      parser().parse(new InputSource(in), reader);
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException place ? place.getLineNumber() : 1;
      throw builder.error(reader.prologLines + Math.max(1, line), "broken XML: " + e.getMessage());
    }
    return reader.format;
  }

  private static int lineEnds(String text) {
    return (int) text.chars().filter(letter -> letter == '\n').count();
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      // Newer JDKs count every &amp; against these, and there are no other entities to bound.
      for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
        parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
      }
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be set up.", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String localName, String fullName, Attributes attributes) {
    int line = prologLines + (locator == null ? 1 : locator.getLineNumber());
    builder.requireDepth(open.size() + 1, line);
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      if (!name.contains(":")) {
        values.put(name, attributes.getValue(i));
      } else if (!name.startsWith("xml")) {
        values.putIfAbsent(withoutPrefix(name), attributes.getValue(i));
      }
    }
    String name = withoutPrefix(fullName).toLowerCase(Locale.ROOT);
    String parent = open.isEmpty() ? "" : open.get(open.size() - 1).name();
    var element = new Element(name, parent, values, line);
    keepText();
    open.add(element);
    if (vocabulary == null) {
      vocabulary = vocabulary(element);
    }
    vocabulary.start(element);
  }

  @Override
  public void characters(char[] letters, int start, int length) {
    text.append(letters, start, length);
  }

  @Override
  public void endElement(String uri, String localName, String fullName) {
    keepText();
    if (vocabulary != null) {
      vocabulary.end(open.remove(open.size() - 1), texts.remove(texts.size() - 1));
    }
  }

  /** Gives the innermost open element its text, unless it has it already. */
  private void keepText() {
    if (texts.size() < open.size()) {
      texts.add(text.toString().strip());
    }
    text.setLength(0);
  }

  private Vocabulary vocabulary(Element root) {
    if (root.name().equals("network")) {
      format = TopologyFormat.SNDLIB_XML;
      return new SndlibXmlReader(builder);
    }
    if (root.name().equals("graphml") || root.name().equals("graph")) {
      return new GraphmlReader(builder);
    }
    throw builder.error(
        root.line(),
        switch (root.name()) {
          case "gexf", "gxl" ->
              UnreadFormats.refusal(root.name().toUpperCase(Locale.ROOT), UnreadFormats.EXPORT);
          case "html" -> UnreadFormats.refusal("a web page", "Download the raw file instead.");
          case "workbook" -> UnreadFormats.refusal("an Excel workbook", "Save the sheet as CSV.");
          default ->
              "this XML is %s. The kinds that are read are GraphML and SNDlib."
                  .formatted(Spelling.quote(root.name()));
        });
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
