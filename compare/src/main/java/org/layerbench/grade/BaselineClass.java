package org.layerbench.grade;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Options;

/**
 * A class of codes that has built-in heuristics and an exact algorithm of its own. Its bounds say
 * nothing of other codes, and its optimum is the yardstick of those algorithms alone.
 */
public enum BaselineClass {
  ROUTING(CodeClass.ROUTING, "routing", "routing-search"),
  INTRA_LAYER(CodeClass.INTRA_LAYER, "intra-layer");

  private final CodeClass codes;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> heuristics;

  BaselineClass(CodeClass codes, String... heuristics) {
    this.heuristics = List.of(heuristics);
    this.codes = codes;
  }

  public static Optional<BaselineClass> of(CodeClass codes) {
    return Arrays.stream(values()).filter(each -> each.codes == codes).findAny();
  }

  /** The class to which the run's algorithm keeps, with whatever options it ran. */
  public static Optional<BaselineClass> of(Run.Finished run) {
    String name = Options.nameOf(run.algorithm());
    // Only built-in algorithms have bounds. An older study may have given this name to another.
    return Arrays.stream(values())
        .filter(
            it ->
                run.bound().isPresent()
                    ? name.equals(it.exactName())
                    : it.heuristics.contains(name))
        .findAny()
        .or(() -> run.bound().flatMap(bound -> of(bound.among())));
  }

  public CodeClass codes() {
    return codes;
  }

  /** Whether the run's code is known to be of this class, or of a narrower one. */
  public boolean includes(Run.Finished run) {
    return of(run).filter(own -> codes.contains(own.codes)).isPresent();
  }

  /** The name of the exact algorithm. */
  public String exactName() {
    return "exact-" + this;
  }

  /** The name of the class, and of its heuristic. */
  @Override
  public String toString() {
    return codes.toString();
  }
}
