package org.layerbench.outside;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the solutions in a program's output, where a solver may also have printed a banner or a
 * log. That may come last as well as first, because C libraries flush their output at exit.
 */
final class PrintedSolution {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private static final Pattern OBJECT_START = Pattern.compile("\\{\\s*+\"");

  /** A JSON object in the output. One that is broken ends at its fault. */
  private record Span(int start, int end, boolean hasLinks, boolean whole) {}

  private PrintedSolution() {}

  /**
   * The JSON objects that have a list {@code links}, from the last to the first. The last is on the
   * line where it stood, so that a message on its fault names the right line.
   */
  static List<String> lastFirst(String output) {
    List<Span> spans = spans(output).stream().filter(Span::hasLinks).toList();
    List<String> solutions = new ArrayList<>();
    for (int i = spans.size() - 1; i >= 0; i--) {
      Span span = spans.get(i);
      solutions.add(
          solutions.isEmpty() ? inPlace(span, output) : output.substring(span.start, span.end));
    }
    return solutions;
  }

  /** Whether some solution in the output is JSON to its end. */
  static boolean hasWhole(String output) {
    return spans(output).stream().anyMatch(span -> span.hasLinks && span.whole);
  }

  /** For an output without a solution, the text that best explains the fault. */
  static String nearest(String output) {
    return spans(output).stream()
        .max(Comparator.comparingInt(span -> span.end - span.start))
        .map(span -> inPlace(span, output))
        .orElse(output);
  }

  private static String inPlace(Span span, String output) {
    int linesBefore = (int) output.chars().limit(span.start).filter(c -> c == '\n').count();
    return "\n".repeat(linesBefore)
        + output.substring(span.start, span.whole ? span.end : output.length());
  }

  private static List<Span> spans(String output) {
    char[] letters = output.toCharArray();
    List<Span> spans = new ArrayList<>();
    Matcher start = OBJECT_START.matcher(output);
    for (int from = 0; start.find(from); ) {
      Span span = scan(letters, start.start());
      spans.add(span);
      from = span.end;
    }
    return spans;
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
