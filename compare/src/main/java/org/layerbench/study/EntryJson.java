package org.layerbench.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.layerbench.algorithm.Bound;
import org.layerbench.grade.CodeCost;
import org.layerbench.grade.LeastCost;
import org.layerbench.grade.Run;
import org.layerbench.json.JsonOutput;
import org.layerbench.json.SolutionJson;
import org.layerbench.text.EnumWord;

/** Writes a journal's lines (docs/formats.md). {@link EntryReader} reads them. */
final class EntryJson {
  static final int FORMAT = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private EntryJson() {}

  /** One JSON object in ASCII, and a newline. */
  static byte[] line(JournalEntry entry) {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      json.writeStartObject();
      if (entry instanceof JournalEntry.Start start) {
        json.writeNumberField("format", FORMAT);
        json.writeStringField("version", start.version());
        json.writeStringField("command", start.command());
        json.writeStringField("machine", start.machine());
      } else if (entry instanceof JournalEntry.Skipped skipped) {
        json.writeStringField("instance", skipped.instance());
        json.writeNumberField("seed", skipped.seed());
        json.writeStringField("skipped", skipped.cause());
      } else if (entry instanceof JournalEntry.CostRow row) {
        costRow(row, json);
      } else if (entry instanceof JournalEntry.ResultRow row) {
        row(row, json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void row(JournalEntry.ResultRow row, JsonGenerator json) throws IOException {
    json.writeNumberField("task", row.task());
    json.writeStringField("instance", row.facts().name());
    json.writeNumberField("seed", row.seed());
    json.writeStringField("algorithm", row.run().algorithm());
    if (!row.producer().program().isEmpty()) {
      json.writeStringField("program", row.producer().program());
    }
    if (row.producer().attempt() > 0) {
      json.writeNumberField("attempt", row.producer().attempt());
    }
    json.writeNumberField("nodes", row.facts().nodes());
    json.writeNumberField("links", row.facts().links());
    JsonOutput.numbers(json, "maxLayers", row.facts().maxLayers().values());
    if (!row.facts().bitRates().isEmpty()) {
      JsonOutput.numbers(json, "bitRates", row.facts().bitRates());
    }
    if (row.run() instanceof Run.Finished run) {
      finished(run, json);
    } else if (row.run() instanceof Run.Failed failed) {
      json.writeStringField("error", failed.cause());
    }
    if (row.coded().isPresent()) {
      JsonOutput.numbers(json, "codedRates", row.coded().get().values());
    }
  }

  private static void costRow(JournalEntry.CostRow row, JsonGenerator json) throws IOException {
    LeastCost search = row.search();
    json.writeStringField("instance", row.instance());
    json.writeNumberField("seed", row.seed());
    json.writeStringField("decoding", EnumWord.of(search.decoding()));
    JsonOutput.numbers(json, "rates", search.rates().values());
    json.writeNumberField("leastCost", search.cost());
    SolutionJson.costBound(search.bound(), json);
    json.writeNumberField("costBoundForAll", search.boundForAll());
    json.writeNumberField("costWork", search.work());
    if (search.timeLimitReached()) {
      json.writeBooleanField("timeLimitReached", true);
    }
  }

  private static void cost(CodeCost cost, JsonGenerator json) throws IOException {
    if (cost.weighted().isPresent()) {
      json.writeNumberField("cost", cost.weighted().get());
    }
    if (cost.bandwidth() > 0) {
      json.writeNumberField("bandwidth", cost.bandwidth());
    }
    if (cost.bound().isPresent()) {
      SolutionJson.costBound(cost.bound().get(), json);
    }
  }

  private static void finished(Run.Finished run, JsonGenerator json) throws IOException {
    json.writeStringField("status", EnumWord.of(run.status()));
    json.writeStringField("decoding", EnumWord.of(run.decoding()));
    JsonOutput.numbers(json, "rates", run.rates().values());
    if (run.bound().isPresent()) {
      Bound bound = run.bound().get();
      JsonOutput.numbers(json, "bound", bound.rates().values());
      json.writeStringField("objective", EnumWord.of(bound.objective()));
      json.writeStringField("proof", EnumWord.of(bound.proof()));
      json.writeStringField("among", bound.among().toString());
    }
    if (run.seeks().isPresent()) {
      json.writeStringField("seeks", EnumWord.of(run.seeks().get()));
    }
    if (run.certified()) {
      json.writeBooleanField("certified", true);
    }
    json.writeNumberField("linksUsed", run.linksUsed());
    cost(run.codeCost(), json);
    json.writeNumberField("seconds", BigDecimal.valueOf(Math.round(run.seconds() * 1e6), 6));
    if (run.timeLimitReached()) {
      json.writeBooleanField("timeLimitReached", true);
    }
    if (run.hasLoop()) {
      json.writeBooleanField("loop", true);
    }
    if (!run.counters().isEmpty()) {
      JsonOutput.counters(json, run.counters());
    }
  }
}
