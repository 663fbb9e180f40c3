package org.layerbench.grade;

/** A figure of a run that is averaged over instances. {@link Score#value} gives it. */
public enum Quantity {
  RATE,
  BIT_RATE,
  SHARE_OF_OPTIMUM,
  SHARE_OF_BEST_CODE,
  SHARE_OF_MAX_FLOW,
  SHARE_AT_MAX_FLOW,
  SHARE_OF_LINKS,
  /** The bit/s of all used links, where they are known. */
  BANDWIDTH,
  SECONDS;

  /** Not a number where the run has no such figure. */
  double of(Grade grade) {
    return switch (this) {
      case RATE -> grade.meanRate();
      case BIT_RATE ->
          grade.facts().bitRates().isEmpty()
              ? Double.NaN
              : grade.facts().meanBitRate(grade.run().rates());
      case SHARE_OF_OPTIMUM -> grade.shareOfOptimum();
      case SHARE_OF_BEST_CODE -> grade.shareOfBestCode();
      case SHARE_OF_MAX_FLOW -> grade.shareOfMaxFlow();
      case SHARE_AT_MAX_FLOW -> grade.shareAtMaxFlow();
      case SHARE_OF_LINKS -> grade.shareOfLinks();
      case BANDWIDTH ->
          grade.run().codeCost().bandwidth() > 0
                  || (grade.run().linksUsed() == 0 && !grade.facts().bitRates().isEmpty())
              ? (double) grade.run().codeCost().bandwidth()
              : Double.NaN;
      case SECONDS -> grade.run().isTimed() ? grade.run().seconds() : Double.NaN;
    };
  }
}
