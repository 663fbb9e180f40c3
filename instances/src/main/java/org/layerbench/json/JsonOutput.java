package org.layerbench.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/**
 * Writes JSON in the layout of our files: each top-level field on a line, each object of a
 * top-level list on a line, and everything deeper inline.
 */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  /** Writes the fields of the top-level object. */
  @FunctionalInterface
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private JsonOutput() {}

  /** Writes one object and a newline. */
  public static void write(Writer out, Fields fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(new LinePerFieldPrinter());
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  public static String text(Fields fields) {
    var out = new StringWriter();
    try {
      write(out, fields);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** Writes a field that holds a list of whole numbers. */
  public static void numbers(JsonGenerator json, String field, List<? extends Number> values)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Number value : values) {
      json.writeNumber(value.longValue());
    }
    json.writeEndArray();
  }

  /** Writes the field {@code counters}. */
  public static void counters(JsonGenerator json, Map<String, Long> counters) throws IOException {
    json.writeObjectFieldStart("counters");
    for (Map.Entry<String, Long> counter : counters.entrySet()) {
      json.writeNumberField(counter.getKey(), counter.getValue());
    }
    json.writeEndObject();
  }

  private static final class LinePerFieldPrinter extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    private boolean listOfObjects;
    private boolean atListStart;

    private static int depth(JsonGenerator json) {
      return json.getOutputContext().getNestingDepth();
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      JsonStreamContext parent = json.getOutputContext().getParent();
      if (depth(json) == 3 && parent.inArray() && atListStart) {
        listOfObjects = true;
        json.writeRaw("\n    ");
      }
      atListStart = false;
      json.writeRaw(depth(json) == 1 ? "{\n  " : "{");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(depth(json) == 1 ? ",\n  " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      json.writeRaw(depth(json) == 1 ? "\n}" : "}");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) {
      atListStart = depth(json) == 2;
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      atListStart = false;
      json.writeRaw(depth(json) == 2 && listOfObjects ? ",\n    " : ", ");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      boolean onItsOwnLine = depth(json) == 2 && listOfObjects;
      listOfObjects &= !onItsOwnLine;
      atListStart = false;
      json.writeRaw(onItsOwnLine ? "\n  ]" : "]");
    }
  }
}
