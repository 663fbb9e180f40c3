package org.layerbench.batch;

import java.util.function.BiFunction;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.network.Instance;

/** An algorithm that does what a test tells it to. It may stand in for a built-in exact method. */
public record Scripted(
    String name, boolean provesBounds, BiFunction<Instance, Settings, Result> script)
    implements Algorithm {
  public Scripted(String name, BiFunction<Instance, Settings, Result> script) {
    this(name, false, script);
  }

  @Override
  public Result solve(Instance instance, Settings settings) {
    return script.apply(instance, settings);
  }
}
