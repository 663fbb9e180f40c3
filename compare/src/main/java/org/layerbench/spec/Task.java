package org.layerbench.spec;

import org.layerbench.network.Instance;

/**
 * One instance of a study, which every algorithm gets.
 *
 * @param number its place in the {@link Plan}
 * @param name what the results call it, such as {@code size/nodes=20/7}
 * @param run counted from 1
 * @param seed for its generator, its algorithms and its coding stage
 */
public record Task(int number, String name, DesignPoint point, int run, long seed) {
  public Instance instance() {
    return point.instances().apply(seed);
  }
}
