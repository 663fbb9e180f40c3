package org.layerbench.spec;

import java.util.function.LongFunction;
import org.layerbench.network.Instance;

/**
 * One setting of a family, or one file at one setting.
 *
 * @param name the start of its instances' names, unique in the study
 * @param instances makes the instance for a seed
 * @param repeat whether an earlier point has the same instances
 */
public record DesignPoint(
    Sweep sweep, Setting setting, String name, LongFunction<Instance> instances, boolean repeat) {}
