package org.layerbench.topology;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.text.Spelling;

/**
 * Reads Rocketfuel's backbones ({@code weights.intra}, {@code latencies.intra}) and its router maps
 * ({@code .cch}). Both list a link from each of its ends.
 */
final class RocketfuelReader {
  /** A line of a router map, or of a backbone with a place such as {@code Perth,+Australia4156}. */
  static final Pattern SIGNATURE =
      Pattern.compile(
          "(?m)^\\h*+(\\d++\\h++@\\S*+[^\\n>]*+>"
              + "|[^\\s,;]++,\\+[^\\s,;]++\\h++[^\\s;]++\\h++[\\d.,]++\\h*+$)");

  private static final Pattern NEIGHBOUR = Pattern.compile("<(\\d++)>");

  private RocketfuelReader() {}

  static void read(String text, TopologyBuilder builder) {
    for (var lines = new Lines(text); lines.advanceToData(); ) {
      List<String> words = lines.words();
      int line = lines.number();
      if (words.size() > 1 && words.get(1).startsWith("@")) {
        router(words, line, builder);
      } else if (words.size() > 1 && words.get(0).startsWith("-")) {
        builder.warn(line, "a router outside the network is left out.");
      } else if (words.size() == 3 && Numerals.isNumber(words.get(2))) {
        // The number is a routing weight or a latency, and so can only be a cost.
        Map<String, String> values = Map.of("weight", words.get(2));
        builder.link(words.get(0), words.get(1), line, Direction.UNSTATED, values);
      } else if (builder.links.size() == 0) {
        builder.warnOfTitle(line, lines.line());
      } else {
        throw builder.error(
            line,
            "a Rocketfuel link is two routers and a number, but this is %s."
                .formatted(Spelling.quote(lines.line())));
      }
    }
  }

  private static void router(List<String> words, int line, TopologyBuilder builder) {
    int router = builder.declare(words.get(0), line);
    builder.label(router, words.get(1).substring(1));
    for (String word : words.subList(2, words.size())) {
      Matcher neighbour = NEIGHBOUR.matcher(word);
      if (neighbour.matches()) {
        builder.link(words.get(0), neighbour.group(1), line, Direction.UNSTATED, Map.of());
      } else if (word.startsWith("{")) {
        builder.warn(line, "a link to another network is left out.");
      } else if (word.startsWith("<")) {
        throw builder.error(line, Spelling.quote(word) + " is not a neighbour, as in <12>.");
      }
    }
  }
}
