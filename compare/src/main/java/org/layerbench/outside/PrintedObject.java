package org.layerbench.outside;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A JSON object in a program's output. All around it is log, which may come last as well as first,
 * because C libraries flush their output at exit.
 *
 * @param end where it ends in the output; if it is not whole, where its fault is
 * @param isSolution whether it has a list {@code links} or {@code labels} at the top
 * @param id the text of its field {@code id}
 */
record PrintedObject(
    String output, int start, int end, boolean isWhole, boolean isSolution, Optional<String> id) {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private static final Pattern START = Pattern.compile("\\{\\s*+\"");

  /** The objects in the order of the output. Those inside a whole one are not listed. */
  static List<PrintedObject> allIn(String output) {
    List<PrintedObject> objects = new ArrayList<>();
    Matcher start = START.matcher(output);
    for (int from = 0; start.find(from); ) {
      PrintedObject object = scan(output, start.start());
      objects.add(object);
      // A log's line may break off inside an object, which then takes in the lines that follow.
      from = object.isWhole ? object.end : object.start;
      while (from < object.end && output.charAt(from) != '\n') {
        from++;
      }
    }
    return objects;
  }

  static List<PrintedObject> solutionsIn(String output) {
    return allIn(output).stream().filter(PrintedObject::isSolution).toList();
  }

  private static PrintedObject scan(String output, int start) {
    boolean hasCode = false;
    Optional<String> id = Optional.empty();
    try (var rest = new StringReader(output);
        JsonParser json = FACTORY.createParser(rest)) {
      rest.skip(start);
      try {
        json.nextToken();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
          JsonToken value = json.nextToken();
          if (field.equals("id")) {
            id = Optional.ofNullable(json.getValueAsString());
          }
          hasCode |=
              value == JsonToken.START_ARRAY && (field.equals("links") || field.equals("labels"));
          json.skipChildren();
        }
        int end = start + (int) json.currentLocation().getCharOffset();
        return new PrintedObject(output, start, end, true, hasCode, id);
      } catch (JsonProcessingException broken) {
        int end = start + (int) Math.max(1, json.currentTokenLocation().getCharOffset());
        return new PrintedObject(output, start, Math.min(end, output.length()), false, hasCode, id);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether it states no id, or this one. Some languages write 7 as 7.0. */
  boolean mayAnswer(long request) {
    return id.isEmpty() || id.get().matches(request + "(\\.0+)?");
  }

  String text() {
    return output.substring(start, end);
  }

  /** The text on the line where it stood, so that a message on its fault names the right line. */
  String textInPlace() {
    int linesBefore = (int) output.chars().limit(start).filter(c -> c == '\n').count();
    return "\n".repeat(linesBefore) + output.substring(start, isWhole ? end : output.length());
  }
}
