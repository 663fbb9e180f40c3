package org.layerbench.optima;

import java.nio.file.Path;
import java.util.Arrays;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.json.JsonInput;
import org.layerbench.text.Spelling;
import org.layerbench.text.TextFile;

/**
 * The upper bound on fairness that a solution file states. Nothing has checked it.
 *
 * @param rates in ascending order; the max-flow bound if the file states no other
 * @param certified whether the file says that there is a certificate
 */
public record StatedBound(Rates rates, CodeClass among, boolean certified) {
  /** What the file of a solution of {@code exact} would state. */
  static StatedBound of(Solution solution) {
    Bound bound = solution.bound().orElseThrow();
    return new StatedBound(bound.rates(), bound.among(), solution.isCertified());
  }

  /** Reads the file, whose code has been checked as {@code derived}. */
  static StatedBound read(Path file, Solution derived) {
    var fields = new Fields(new JsonInput(TextFile.read(file, alreadyTold -> {}), file.toString()));
    var maxFlow = new Rates(derived.instance().maxLayers());
    if (!fields.isFair) {
      return new StatedBound(maxFlow.sorted(), CodeClass.ALL, fields.certified);
    }
    Rates rates = fields.upperBound.size() == 0 ? derived.rates() : fields.upperBound;
    return new StatedBound(rates.sorted(), fields.among, fields.certified);
  }

  private static final class Fields {
    private boolean isFair;
    private boolean certified;
    private Rates upperBound = Rates.of();
    private CodeClass among = CodeClass.ALL;

    Fields(JsonInput in) {
      in.object("a solution", field -> read(field, in));
    }

    private void read(String field, JsonInput in) {
      switch (field) {
        case "objective" -> isFair = in.text("\"objective\"").equals("fairness");
        case "certified" -> certified = in.flag("\"certified\"");
        case "upperBound" ->
            upperBound = new Rates(in.list("\"upperBound\"", () -> in.integer("a rate")));
        case "among" -> among = codeClass(in.text("\"among\""), in);
        default -> in.skip();
      }
    }

    private static CodeClass codeClass(String word, JsonInput in) {
      return Arrays.stream(CodeClass.values())
          .filter(known -> known.toString().equals(word))
          .findFirst()
          .orElseThrow(() -> in.error(Spelling.quote(word) + " is no class of codes."));
    }
  }
}
