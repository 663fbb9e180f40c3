package org.layerbench.route;

import java.util.Arrays;

/**
 * A binary min-heap of longs. Callers pack a priority into the high bits and an item below. HPPC
 * has no heap, and that of the JDK would box every key.
 */
public final class LongHeap {
  private long[] keys = new long[16];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long peek() {
    return keys[0];
  }

  public void add(long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int at = size++;
    while (at > 0 && keys[(at - 1) >> 1] > key) {
      keys[at] = keys[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    keys[at] = key;
  }

  public long pop() {
    long min = keys[0];
    long key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= key) {
        break;
      }
      keys[at] = keys[child];
      at = child;
    }
    keys[at] = key;
    return min;
  }
}
