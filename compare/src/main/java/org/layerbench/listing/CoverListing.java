package org.layerbench.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.layerbench.algorithm.Solution;
import org.layerbench.cover.Cover;
import org.layerbench.cover.Reduction;
import org.layerbench.table.TableFormat;

/** The vertex cover that a solution encodes. Nothing is written for other kinds of network. */
final class CoverListing {
  private final boolean coverNetwork;
  private final Optional<Cover> cover;

  CoverListing(Solution solution) {
    Optional<Reduction> reduction = Reduction.recognise(solution.instance());
    coverNetwork = reduction.isPresent();
    cover = reduction.flatMap(known -> known.cover(solution));
  }

  /** One line, or "". */
  String text() {
    if (cover.isEmpty()) {
      return coverNetwork ? "vertex cover: this solution encodes none\n" : "";
    }
    Cover found = cover.get();
    String line =
        "vertex cover of size %s (%s): %s"
            .formatted(
                found.size(),
                found.minimum() ? "minimum" : "not proved minimum",
                String.join(" ", found.vertices()));
    return TableFormat.TEXT.escape(line).strip() + "\n";
  }

  /** Writes the {@code vertexCover} field into an open object, if there is a cover. */
  void field(JsonGenerator json) throws IOException {
    if (cover.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("vertexCover");
    json.writeNumberField("size", cover.get().size());
    json.writeBooleanField("minimum", cover.get().minimum());
    json.writeArrayFieldStart("vertices");
    for (String vertex : cover.get().vertices()) {
      json.writeString(vertex);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
