package org.layerbench.spec;

import java.util.function.LongFunction;
import org.layerbench.network.Instance;

/**
 * One setting of a family, or one file at one setting.
 *
 * @param name the start of its instances' names, unique in the study
 * @param origin the family or file and the values that shape its instances, however they are spelt
 * @param instances makes the instance for a seed
 * @param repeat whether an earlier point has the same instances
 */
public record DesignPoint(
    Sweep sweep,
    Setting setting,
    String name,
    String origin,
    LongFunction<Instance> instances,
    boolean repeat) {
  /** Unique in the study. Unlike the name, it stays the same when the sweep gains settings. */
  public String identity() {
    return sweep.name()
        + "/"
        + origin
        + setting.coding().map(stage -> "/" + stage.fieldBits() + "/" + stage.packets()).orElse("");
  }
}
