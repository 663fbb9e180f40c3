package org.layerbench.outside;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.algorithm.RunFailedException;

/**
 * Finds the solution in a program's standard output, where a solver may also have printed a banner
 * or a log. That may come last as well as first, because C libraries flush their output at exit.
 */
final class PrintedSolution {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private static final Pattern OBJECT_START = Pattern.compile("\\{\\s*+\"");

  /** A JSON object in the output. One that is broken ends at its fault. */
  private record Span(int start, int end, boolean hasLinks, boolean whole) {}

  private PrintedSolution() {}

  /**
   * The one JSON object that has a list {@code links}, on the line where it stood, so that messages
   * name the right line. Without such an object, the text that best explains the fault.
   *
   * @throws RunFailedException if there are several
   */
  static String within(String output) {
    char[] letters = output.toCharArray();
    Span solution = null;
    Span longest = null;
    Matcher start = OBJECT_START.matcher(output);
    for (int from = 0; start.find(from); ) {
      Span span = scan(letters, start.start());
      if (span.hasLinks && solution != null) {
        throw new RunFailedException("it printed more than one solution.");
      }
      solution = span.hasLinks ? span : solution;
      longest =
          longest == null || span.end - span.start > longest.end - longest.start ? span : longest;
      from = span.end;
    }
    Span chosen = solution != null ? solution : longest;
    if (chosen == null) {
      return output;
    }
    int linesBefore = (int) output.chars().limit(chosen.start).filter(c -> c == '\n').count();
    return "\n".repeat(linesBefore)
        + output.substring(chosen.start, chosen.whole ? chosen.end : output.length());
  }

  private static Span scan(char[] letters, int start) {
    boolean hasLinks = false;
    try (JsonParser json =
        FACTORY.createParser(new CharArrayReader(letters, start, letters.length - start))) {
      try {
        json.nextToken();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
          hasLinks |= json.nextToken() == JsonToken.START_ARRAY && field.equals("links");
          json.skipChildren();
        }
        return new Span(
            start, start + (int) json.currentLocation().getCharOffset(), hasLinks, true);
      } catch (JsonProcessingException broken) {
        int end = start + (int) Math.max(1, json.currentTokenLocation().getCharOffset());
        return new Span(start, Math.min(end, letters.length), hasLinks, false);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
