package org.layerbench.network;

import java.util.Arrays;

/** The numbers 0..n-1 grouped by a key, in ascending order within each group. */
public final class Groups {
  private final int[] start;
  private final int[] members;

  /** Groups each {@code i} under {@code keys[i]}, which lies in 0..groups-1. */
  public Groups(int[] keys, int groups) {
    start = new int[groups + 1];
    for (int key : keys) {
      start[key + 1]++;
    }
    for (int group = 0; group < groups; group++) {
      start[group + 1] += start[group];
    }
    int[] next = start.clone();
    members = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      members[next[keys[i]]++] = i;
    }
  }

  /** The instance's edges, grouped by the node that they enter. */
  public static Groups edgesByHead(Instance instance) {
    int[] heads = new int[instance.edges().size()];
    Arrays.setAll(heads, instance::head);
    return new Groups(heads, instance.nodes().size());
  }

  /** The position of the group's first member. */
  public int start(int group) {
    return start[group];
  }

  /** The position after the group's last member. */
  public int end(int group) {
    return start[group + 1];
  }

  /** A copy of the group's members. */
  public int[] members(int group) {
    return Arrays.copyOfRange(members, start[group], start[group + 1]);
  }

  public int member(int position) {
    return members[position];
  }
}
