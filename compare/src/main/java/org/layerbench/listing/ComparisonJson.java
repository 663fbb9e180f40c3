package org.layerbench.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.batch.Batch;
import org.layerbench.catalog.Version;
import org.layerbench.grade.CodingGains;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.CostGrade;
import org.layerbench.grade.CountRange;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Grade;
import org.layerbench.grade.GradeStatistics;
import org.layerbench.grade.Optimum;
import org.layerbench.grade.Quantity;
import org.layerbench.grade.Run;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.grade.Summary;
import org.layerbench.grade.Verdict;
import org.layerbench.json.JsonOutput;
import org.layerbench.json.SolutionJson;
import org.layerbench.limit.ReceiverLimit;

/** A batch's outcome for other programs. The fields are described in docs/formats.md. */
public final class ComparisonJson {
  private static final int FORMAT = 1;

  private final JsonGenerator json;

  private final Optional<Changes> baseline;

  private final Optional<ReceiverTables> receivers;

  private ComparisonJson(
      JsonGenerator json, Optional<Changes> baseline, Optional<ReceiverTables> receivers) {
    this.json = json;
    this.baseline = baseline;
    this.receivers = receivers;
  }

  public static String write(
      Batch.Outcome outcome, Optional<Changes> baseline, Optional<ReceiverTables> receivers) {
    return JsonOutput.text(json -> new ComparisonJson(json, baseline, receivers).outcome(outcome));
  }

  private void outcome(Batch.Outcome outcome) throws IOException {
    json.writeNumberField("format", FORMAT);
    json.writeStringField("version", Version.current());
    json.writeBooleanField("interrupted", outcome.interrupted());
    json.writeArrayFieldStart("instances");
    for (Comparison comparison : outcome.comparisons()) {
      comparison(comparison);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("rejected");
    for (Batch.Rejected rejected : outcome.rejected()) {
      json.writeStartObject();
      json.writeStringField("file", rejected.file().toString());
      json.writeStringField("error", rejected.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("summary");
    for (Summary summary : Summary.of(outcome.comparisons())) {
      summary(summary);
    }
    json.writeEndArray();
    List<CodingGains.Gain> gains = CodingGains.of(outcome.comparisons()).gains();
    if (!gains.isEmpty()) {
      json.writeArrayFieldStart("codingGains");
      for (CodingGains.Gain gain : gains) {
        gain(gain);
      }
      json.writeEndArray();
    }
  }

  private void gain(CodingGains.Gain gain) throws IOException {
    json.writeStartObject();
    json.writeStringField("optimum", gain.kind().toString());
    json.writeNumberField("proved", gain.proved());
    json.writeNumberField("unproved", gain.unproved());
    json.writeNumberField("total", gain.total());
    if (!gain.isFirst()) {
      json.writeStringField("against", gain.against().toString());
      json.writeNumberField("totalAgainst", gain.totalAgainst());
      json.writeNumberField("fairer", gain.fairer());
    }
    range("totalRange", gain.overAll().total());
    if (!gain.isFirst()) {
      range("fairerRange", gain.overAll().fairer());
      range("gainRange", gain.overAll().gain());
    }
    scopes("optimumAmong", gain.scopes());
    json.writeEndObject();
  }

  private void range(String field, CountRange range) throws IOException {
    json.writeFieldName(field);
    json.writeArray(new long[] {range.low(), range.high()}, 0, 2);
  }

  private void comparison(Comparison comparison) throws IOException {
    Facts facts = comparison.facts();
    json.writeStartObject();
    json.writeStringField("instance", facts.name());
    json.writeNumberField("nodes", facts.nodes());
    json.writeNumberField("links", facts.links());
    JsonOutput.numbers(json, "maxLayers", facts.maxLayers().values());
    if (!facts.bitRates().isEmpty()) {
      JsonOutput.numbers(json, "bitRates", facts.bitRates());
    }
    List<Map.Entry<OptimumKind, Optimum>> baselinesLast =
        comparison.optima().entrySet().stream()
            .filter(it -> it.getKey().isOfWholeNetwork())
            .sorted(Comparator.comparing(it -> it.getKey().codes().isBaseline()))
            .toList();
    for (Map.Entry<OptimumKind, Optimum> each : baselinesLast) {
      optimum(each.getKey().field(), each.getValue());
    }
    json.writeArrayFieldStart("results");
    for (Run run : comparison.runs()) {
      json.writeStartObject();
      json.writeStringField("algorithm", run.algorithm());
      if (run instanceof Run.Finished done) {
        grade(comparison.grade(done));
        cost(done, comparison.costGrade(done));
      } else if (run instanceof Run.Failed failed) {
        json.writeStringField("status", "failed");
        json.writeStringField("error", failed.cause());
      }
      if (baseline.isPresent()) {
        json.writeStringField("change", baseline.get().of(run).toString());
      }
      if (receivers.isPresent()) {
        json.writeArrayFieldStart("receivers");
        for (ReceiverLimit limit : receivers.get().of(run)) {
          receiver(limit);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void receiver(ReceiverLimit limit) throws IOException {
    json.writeStartObject();
    json.writeStringField("receiver", limit.receiver());
    json.writeNumberField("rate", limit.rate());
    if (limit.bitRate().isPresent()) {
      json.writeNumberField("bitRate", limit.bitRate().get());
    }
    json.writeStringField("limit", limit.cause().limit());
    json.writeNumberField("maxLayers", limit.bound());
    json.writeArrayFieldStart("links");
    for (ReceiverLimit.Ends link : limit.links()) {
      json.writeStartObject();
      json.writeStringField("from", link.from());
      json.writeStringField("to", link.to());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeFieldName("heldBy");
    json.writeArray(limit.heldBy().toArray(String[]::new), 0, limit.heldBy().size());
    json.writeStringField("reason", limit.reason());
    json.writeNumberField("heard", limit.heard());
    json.writeEndObject();
  }

  private void optimum(String field, Optimum optimum) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeBooleanField("proved", optimum.proved());
    if (optimum.certified()) {
      json.writeBooleanField("certified", true);
    }
    among(optimum.among());
    JsonOutput.numbers(json, "best", optimum.best().values());
    JsonOutput.numbers(json, "bound", optimum.bound().values());
    json.writeEndObject();
  }

  private void grade(Grade grade) throws IOException {
    Run.Finished run = grade.run();
    json.writeStringField("status", run.status().toString());
    json.writeStringField("verdict", grade.verdict().toString());
    among(grade.among());
    json.writeBooleanField("interiorDecoding", grade.decodesInside());
    JsonOutput.numbers(json, "rates", run.rates().values());
    JsonOutput.numbers(json, "sortedRates", run.rates().sorted().values());
    if (grade.firstShortLevel().isPresent()) {
      json.writeNumberField("firstShortLevel", grade.firstShortLevel().getAsInt());
    }
    json.writeNumberField("total", grade.total());
    decimal("shareOfOptimum", grade.shareOfOptimum());
    decimal("shareOfMaxFlow", grade.shareOfMaxFlow());
    decimal("shareAtMaxFlow", grade.shareAtMaxFlow());
    json.writeNumberField("linksUsed", run.linksUsed());
    json.writeBooleanField("timeLimitReached", run.timeLimitReached());
    json.writeBooleanField("acyclicPart", run.onAcyclicPart());
    json.writeBooleanField("loop", run.hasLoop());
    decimal("seconds", run.seconds());
    JsonOutput.counters(json, run.counters());
  }

  private void cost(Run.Finished run, Optional<CostGrade> grade) throws IOException {
    json.writeNumberField("cost", run.cost());
    if (run.codeCost().bandwidth() > 0) {
      json.writeNumberField("bandwidth", run.codeCost().bandwidth());
    }
    if (grade.isPresent()) {
      if (grade.get().searched()) {
        json.writeNumberField("leastCost", grade.get().least());
        json.writeBooleanField("costTimeLimitReached", grade.get().timeLimitReached());
      }
      SolutionJson.costBound(grade.get().bound(), json);
    }
  }

  private void summary(Summary summary) throws IOException {
    var statistics = GradeStatistics.of(summary);
    json.writeStartObject();
    json.writeStringField("algorithm", summary.algorithm());
    json.writeBooleanField("interiorDecoding", statistics.decodesInside());
    for (Verdict verdict : Verdict.values()) {
      json.writeNumberField(verdict.toString(), statistics.count(verdict));
    }
    json.writeNumberField("failed", statistics.failed());
    scopes("optimumAmong", statistics.fairestScopes());
    scopes("largestTotalAmong", statistics.largestScopes());
    mean("meanRate", statistics, Quantity.RATE);
    mean("shareOfOptimum", statistics, Quantity.SHARE_OF_OPTIMUM);
    mean("shareOfMaxFlow", statistics, Quantity.SHARE_OF_MAX_FLOW);
    mean("shareAtMaxFlow", statistics, Quantity.SHARE_AT_MAX_FLOW);
    mean("shareOfLinks", statistics, Quantity.SHARE_OF_LINKS);
    mean("seconds", statistics, Quantity.SECONDS);
    if (statistics.finished() > 0) {
      json.writeObjectFieldStart("counters");
      for (String counter : statistics.counters()) {
        decimal(counter, statistics.meanCounter(counter));
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void mean(String field, GradeStatistics statistics, Quantity quantity)
      throws IOException {
    OptionalDouble mean = statistics.mean(quantity);
    if (mean.isPresent()) {
      decimal(field, mean.getAsDouble());
    }
  }

  private void among(CodeClass among) throws IOException {
    if (among.isLimited()) {
      json.writeStringField("among", among.toString());
    }
  }

  private void scopes(String field, ScopeCounts scopes) throws IOException {
    if (!scopes.isEmpty()) {
      json.writeObjectFieldStart(field);
      for (Map.Entry<CodeClass, Long> count : scopes.counts().entrySet()) {
        json.writeNumberField(count.getKey().toString(), count.getValue());
      }
      json.writeEndObject();
    }
  }

  private void decimal(String field, double value) throws IOException {
    json.writeNumberField(
        field, BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_UP).stripTrailingZeros());
  }
}
