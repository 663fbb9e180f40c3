package org.layerbench.topology;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.text.Spelling;

/** Reads the NODES and LINKS sections of SNDlib's native format. */
final class SndlibReader {
  static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+(\\?SNDlib|NODES\\h*+\\(\\h*+$)");
  static final String INSTALLED = "preInstalledCapacity";
  static final String INSTALLED_COST = "preInstalledCost";
  static final String ROUTING_COST = "routingCost";
  static final String SETUP_COST = "setupCost";
  static final String MODULE = "moduleCapacity";
  static final String MODULE_COST = "moduleCost";

  /** The unit of a file that states none. */
  static final String USUAL_UNIT = "Mbit/s";

  private static final Pattern UNIT = Pattern.compile("(?i)unit\\h*+=\\h*+(\\S++).*");
  private static final Pattern SECTION = Pattern.compile("(\\w++)\\h*+\\(\\h*+(#.*)?");

  /** In {@code id ( source target ) capacity cost routing setup ( module cost ... )}. */
  private static final int INSTALLED_WORD = 5;

  private SndlibReader() {}

  static void read(String text, TopologyBuilder builder) {
    builder.direction = Direction.UNDIRECTED;
    builder.graphAttribute("unit", USUAL_UNIT, 0);
    String section = "";
    int opened = 1;
    boolean linked = false;
    for (var lines = new Lines(text); lines.advanceToData(); ) {
      Matcher start = SECTION.matcher(lines.line());
      List<String> words = Lines.words(lines.line().replace("(", " ( ").replace(")", " ) "));
      Matcher unit = UNIT.matcher(lines.line());
      if (section.isEmpty() && unit.matches()) {
        builder.graphAttribute("unit", unit.group(1), lines.number());
      } else if (section.isEmpty()) {
        String name = start.matches() ? start.group(1).toUpperCase(Locale.ROOT) : "";
        section = name.equals("NODES") || name.equals("LINKS") ? name : "";
        linked |= section.equals("LINKS");
        opened = lines.number();
      } else if (words.equals(List.of(")"))) {
        section = "";
      } else if (start.matches()) {
        break;
      } else if (section.equals("NODES")) {
        int node = builder.declare(words.get(0), lines.number());
        if (words.size() > 3) {
          builder.coordinates.put(node, "x", words.get(2));
          builder.coordinates.put(node, "y", words.get(3));
        }
      } else {
        link(words, lines, builder);
      }
    }
    if (!section.isEmpty()) {
      throw builder.error(opened, "section " + section + " is not closed with \")\".");
    }
    if (!linked) {
      throw builder.error(opened, "the SNDlib file has no section \"LINKS (\".");
    }
  }

  private static void link(List<String> words, Lines lines, TopologyBuilder builder) {
    if (words.size() < INSTALLED_WORD || !words.get(1).equals("(") || !words.get(4).equals(")")) {
      throw builder.error(
          lines.number(),
          "a link is written \"id ( source target ) ...\", but this is %s."
              .formatted(Spelling.quote(lines.line())));
    }
    Map<String, String> values = new LinkedHashMap<>();
    putNumbers(
        words,
        INSTALLED_WORD,
        List.of(INSTALLED, INSTALLED_COST, ROUTING_COST, SETUP_COST),
        values);
    int modules = words.lastIndexOf("(") + 1;
    if (modules > INSTALLED_WORD && modules < words.size() && !words.get(modules).equals(")")) {
      values.put(MODULE, words.get(modules));
      putNumbers(words, modules + 1, List.of(MODULE_COST), values);
    }
    builder.link(words.get(2), words.get(3), lines.number(), Direction.UNSTATED, values);
  }

  /** Gives the names to the words from {@code start} on, as far as they are numbers. */
  private static void putNumbers(
      List<String> words, int start, List<String> names, Map<String, String> values) {
    List<String> numbers = words.stream().skip(start).takeWhile(Numerals::isNumber).toList();
    for (int i = 0; i < Math.min(names.size(), numbers.size()); i++) {
      values.put(names.get(i), numbers.get(i));
    }
  }
}
