package org.layerbench.field;

import java.util.Arrays;

/** What a node can solve for: a subspace kept in echelon form by last non-zero entry. */
public final class FieldSpan {
  private final GaloisField field;

  /** {@code rows[i]}, if not null, has its last non-zero entry at i. */
  private final int[][] rows;

  public FieldSpan(GaloisField field, int dimension) {
    this.field = field;
    rows = new int[dimension][];
  }

  public void add(int[] vector) {
    int[] rest = vector.clone();
    for (int last = rest.length - 1; last >= 0; last--) {
      if (rest[last] == 0) {
        continue;
      }
      int[] row = rows[last];
      if (row == null) {
        rows[last] = Arrays.copyOf(rest, last + 1);
        return;
      }
      field.addMultiple(rest, field.divide(rest[last], row[last]), row);
    }
  }

  /** The largest k for which the first k packets can all be solved for. */
  public int decodedPrefix() {
    int prefix = 0;
    while (prefix < rows.length && rows[prefix] != null) {
      prefix++;
    }
    return prefix;
  }
}
