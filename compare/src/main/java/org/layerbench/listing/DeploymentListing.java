package org.layerbench.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import org.layerbench.algorithm.Solution;
import org.layerbench.deployment.CodingNodes;
import org.layerbench.deployment.Coefficients;

/**
 * What it takes to deploy a solution, as text and as JSON fields.
 *
 * @param codingNodesBefore their number before they were reduced, if they were
 * @param smallestBits of the smallest field in which coefficients were found, if any were sought
 */
public record DeploymentListing(
    Solution solution,
    OptionalInt codingNodesBefore,
    Optional<Coefficients> coefficients,
    OptionalInt smallestBits) {
  public String text() {
    var out = new StringBuilder("coding nodes: " + CodingNodes.of(solution).size());
    codingNodesBefore.ifPresent(count -> out.append(" (" + count + " before the pass)"));
    out.append('\n');
    coefficients.ifPresent(
        found ->
            out.append(
                "coefficients: GF(2^%s), polynomial %s\n"
                    .formatted(found.bits(), found.polynomial())));
    smallestBits.ifPresent(bits -> out.append("smallest field reached: GF(2^" + bits + ")\n"));
    return out.toString();
  }

  /** Writes the fields other than the coefficients into the open object of a solution. */
  public void fields(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("codingNodes");
    for (String node : CodingNodes.of(solution)) {
      json.writeString(node);
    }
    json.writeEndArray();
    if (smallestBits.isPresent()) {
      json.writeNumberField("smallestFieldBits", smallestBits.getAsInt());
    }
  }
}
