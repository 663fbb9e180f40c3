package org.layerbench.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Words for messages. */
public final class Spelling {
  private static final int MAX_QUOTE_LENGTH = 80;

  private Spelling() {}

  /** The text in double quotes, on one line, and cut short where it is very long. */
  public static String quote(String text) {
    String shown =
        text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** As in "1 node" and "2 nodes". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** As in "a, b and c". */
  public static String inWords(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** At most {@code shown} of the {@code count} items, as in "a, b and 3 more". */
  public static String firstOf(Stream<?> items, int count, int shown) {
    String first = items.limit(shown).map(String::valueOf).collect(Collectors.joining(", "));
    return count > shown ? first + " and " + (count - shown) + " more" : first;
  }

  /** A sentence with a leading space that offers the nearest name, or "" if none is near. */
  public static String suggest(String wrong, Collection<String> known) {
    int allowed = Math.min(4, Math.max(wrong.length() < 4 ? 1 : 2, wrong.length() / 3));
    var metric = new LevenshteinDistance(allowed);
    String lowered = wrong.toLowerCase(Locale.ROOT);
    String suggestion = "";
    int minDistance = allowed + 1;
    for (String name : known) {
      int distance = metric.apply(lowered, name.toLowerCase(Locale.ROOT));
      if (distance >= 0 && distance < minDistance) {
        minDistance = distance;
        suggestion = " Did you mean " + quote(name) + "?";
      }
    }
    return suggestion;
  }
}
