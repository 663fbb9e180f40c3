package org.layerbench.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * A cursor over one JSON document, for readers whose errors name file, line and cause. Each reading
 * method consumes the value that the cursor is on; {@code what} names that value in messages.
 */
public final class JsonInput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Python writes NaN for a missing value. No number of ours accepts it.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .build();
  private static final int MAX_LONG_DIGITS = 19;
  private static final int MAX_NUMBER_LENGTH = 100;

  private final String origin;
  private final JsonParser parser;

  /** Starts on the document's first value; {@code origin} names the text in messages. */
  public JsonInput(String text, String origin) {
    this.origin = origin;
    try {
      parser = FACTORY.createParser(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (next() == null) {
      throw BadInputException.in(origin, "it is empty, where JSON was expected.");
    }
  }

  /** Requires that nothing follows the document. */
  public void end() {
    if (next() != null) {
      throw error("there is more text after the end of the JSON document.");
    }
  }

  /** The line of the current value. */
  public int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  /** An error at the current value. */
  public BadInputException error(String cause) {
    return errorAt(line(), cause);
  }

  public BadInputException errorAt(int line, String cause) {
    return BadInputException.at(origin, line, cause);
  }

  /** An error for a field that the format does not have, with a suggestion. */
  public BadInputException unknownField(String field, List<String> known) {
    String suggestion = Spelling.suggest(field, known);
    String help = suggestion.isEmpty() ? " Known: " + String.join(", ", known) + "." : suggestion;
    return error("unknown field " + Spelling.quote(field) + "." + help);
  }

  /** The value, or an error that the object which began on the given line lacks the field. */
  public <T> T required(@Nullable T value, int line, String what, String field) {
    if (value == null) {
      throw errorAt(line, what + " has no \"" + field + "\".");
    }
    return value;
  }

  public JsonToken token() {
    return parser.currentToken();
  }

  /** Gives each field's name to {@code reader}, on its value. A null counts as an absent field. */
  public void object(String what, Consumer<String> reader) {
    expect(JsonToken.START_OBJECT, what, "an object in { }");
    Set<String> seen = new HashSet<>();
    while (next() == JsonToken.FIELD_NAME) {
      String field = tokenText();
      if (!seen.add(field)) {
        throw error("field " + Spelling.quote(field) + " is given twice.");
      }
      if (next() != JsonToken.VALUE_NULL) {
        reader.accept(field);
      }
    }
  }

  /** Gives each field's name to {@code reader}, on its value, even a repeated or null one. */
  void anyFields(Consumer<String> reader) {
    while (next() == JsonToken.FIELD_NAME) {
      String field = tokenText();
      next();
      reader.accept(field);
    }
  }

  /** Calls {@code reader} on each element. */
  public <T> List<T> list(String what, Supplier<T> reader) {
    List<T> values = new ArrayList<>();
    each(what, () -> values.add(reader.get()));
    return values;
  }

  /** Calls {@code reader} on each element, and keeps nothing. */
  public void each(String what, Runnable reader) {
    expect(JsonToken.START_ARRAY, what, "a list in [ ]");
    while (next() != JsonToken.END_ARRAY) {
      reader.run();
    }
  }

  /** A string, or a number as it is written. */
  public String text(String what) {
    if (!token().isNumeric() || isNotANumber()) {
      expect(JsonToken.VALUE_STRING, what, "text");
    }
    return tokenText();
  }

  /** Whether the value is a bare NaN or Infinity. */
  private boolean isNotANumber() {
    return token() == JsonToken.VALUE_NUMBER_FLOAT && tokenText().matches("[-+]?[NI].*");
  }

  public boolean flag(String what) {
    if (token() != JsonToken.VALUE_FALSE) {
      expect(JsonToken.VALUE_TRUE, what, "true or false");
    }
    return token() == JsonToken.VALUE_TRUE;
  }

  /** A number, also in quotes. */
  public BigDecimal number(String what) {
    String text = tokenText().strip();
    try {
      if (text.length() <= MAX_NUMBER_LENGTH) {
        return new BigDecimal(text);
      }
    } catch (NumberFormatException e) {
      throw mismatch(what, "a number");
    }
    throw mismatch(what, "a number of at most " + MAX_NUMBER_LENGTH + " digits");
  }

  /** A whole number of size at most {@code limit}, also as {@code 2.0} or {@code "2"}. */
  public long whole(String what, long limit) {
    try {
      // A dense code has millions of small numbers, which need no BigDecimal.
      if (token() == JsonToken.VALUE_NUMBER_INT
          && parser.getTextLength() < MAX_LONG_DIGITS
          && Math.abs(parser.getLongValue()) <= limit) {
        return parser.getLongValue();
      }
    } catch (IOException e) {
      throw broken(e);
    }
    BigDecimal value = number(what);
    if (value.abs().compareTo(BigDecimal.valueOf(limit)) > 0) {
      String fault = value.signum() < 0 ? "negative" : "past the limit of " + limit;
      throw error(what + " is " + tokenText() + ", which is " + fault + ".");
    }
    if (value.signum() != 0 && value.stripTrailingZeros().scale() > 0) {
      throw mismatch(what, "a whole number");
    }
    return value.signum() == 0 ? 0 : value.longValue();
  }

  public int integer(String what) {
    return (int) whole(what, Integer.MAX_VALUE);
  }

  /** Reads a {@code format} field, and refuses any version but the given one. */
  public void format(int version) {
    int found = integer("\"format\"");
    if (found != version) {
      throw error(
          "the file has format %s, but this version of Layerbench reads format %s."
              .formatted(found, version));
    }
  }

  /** Passes over the current value. */
  public void skip() {
    try {
      parser.skipChildren();
    } catch (IOException e) {
      throw broken(e);
    }
  }

  private void expect(JsonToken token, String what, String kind) {
    if (token() != token) {
      throw mismatch(what, kind);
    }
  }

  private BadInputException mismatch(String what, String kind) {
    String found =
        switch (token()) {
          case START_OBJECT -> "an object";
          case START_ARRAY -> "a list";
          case VALUE_STRING -> Spelling.quote(tokenText());
          default -> tokenText();
        };
    int line = line();
    // Brackets that are broken or past the limit are the likelier cause, so they are reported
    // first.
    skip();
    return errorAt(line, what + " must be " + kind + ", but is " + found + ".");
  }

  /** The current token as it is written, also where it is a bare NaN or Infinity. */
  public String tokenText() {
    try {
      return parser.getText();
    } catch (IOException e) {
      throw broken(e);
    }
  }

  private @Nullable JsonToken next() {
    try {
      return parser.nextToken();
    } catch (IOException e) {
      throw broken(e);
    }
  }

  private BadInputException broken(IOException e) {
    JsonLocation place = parser.currentLocation();
    String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : "";
    if (e instanceof JsonEOFException || cause.contains("end-of-input")) {
      cause = "the text ends before the document does";
    } else if (cause.contains("nesting depth")) {
      cause = "brackets go past the nesting limit of " + Limits.NESTING;
    } else if (e instanceof StreamConstraintsException) {
      cause =
          cause
              .replaceFirst(
                  "(?s)^(\\w+).*?allowed \\((\\d+).*", "$1 past the limit of $2 characters")
              .toLowerCase(Locale.ROOT);
    }
    // Jackson's advice to programmers follows its description of the fault.
    cause = cause.replaceFirst("(?s)( \\(for |: enable `|, from `| \\(not recognized as).*", "");
    cause = cause.replaceFirst("(?s)(: expected a valid value|: was expecting \\(JSON).*", "");
    cause =
        cause
            .replace("maybe a (non-standard) comment?", "JSON has no comments")
            .replaceAll("\\p{Cc}", "?");
    return errorAt(
        place.getLineNr(), "broken JSON at column " + place.getColumnNr() + ": " + cause + ".");
  }
}
