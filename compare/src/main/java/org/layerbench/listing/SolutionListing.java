package org.layerbench.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.layerbench.algorithm.Solution;
import org.layerbench.deployment.CodingNodes;
import org.layerbench.deployment.Coefficients;
import org.layerbench.deployment.PreparedCode;
import org.layerbench.json.JsonOutput;
import org.layerbench.json.SolutionJson;
import org.layerbench.text.AtomicFile;

/** All that {@code solve} tells of a solution, as text and as a solution file. */
public final class SolutionListing {
  private final Solution solution;
  private final Optional<PreparedCode> prepared;
  private final CoverListing cover;

  /** The prepared code, if there is one, takes the place of the one that was found. */
  public SolutionListing(Solution found, Optional<PreparedCode> prepared) {
    this.prepared = prepared;
    solution = prepared.map(PreparedCode::solution).orElse(found);
    cover = new CoverListing(solution);
  }

  public String text() {
    return SolutionText.write(solution)
        + prepared.map(SolutionListing::text).orElse("")
        + cover.text();
  }

  private static String text(PreparedCode code) {
    var out = new StringBuilder("coding nodes: " + CodingNodes.of(code.solution()).size());
    code.codingNodesBefore().ifPresent(count -> out.append(" (" + count + " before the pass)"));
    out.append('\n');
    for (Coefficients found : code.coefficients().stream().toList()) {
      out.append(
          "coefficients: GF(2^%s), polynomial %s\n".formatted(found.bits(), found.polynomial()));
    }
    code.smallestBits()
        .ifPresent(bits -> out.append("smallest field reached: GF(2^" + bits + ")\n"));
    return out.toString();
  }

  public String json() {
    return JsonOutput.text(this::fields);
  }

  /** Writes the solution file atomically. */
  public void write(Path file) {
    AtomicFile.write(file, out -> JsonOutput.write(out, this::fields));
  }

  private void fields(JsonGenerator json) throws IOException {
    SolutionJson.fields(solution, prepared.flatMap(PreparedCode::coefficients), json);
    if (prepared.isPresent()) {
      json.writeArrayFieldStart("codingNodes");
      for (String node : CodingNodes.of(solution)) {
        json.writeString(node);
      }
      json.writeEndArray();
      if (prepared.get().smallestBits().isPresent()) {
        json.writeNumberField("smallestFieldBits", prepared.get().smallestBits().getAsInt());
      }
    }
    cover.field(json);
  }
}
