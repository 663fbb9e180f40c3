package org.layerbench.catalog;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Options;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.baseline.IntraLayer;
import org.layerbench.baseline.Routing;
import org.layerbench.baseline.Thrift;
import org.layerbench.code.Decoding;
import org.layerbench.distributed.Delays;
import org.layerbench.distributed.DistributedMinCut;
import org.layerbench.distributed.DistributedMinReq;
import org.layerbench.distributed.DistributedMlMaxFlow;
import org.layerbench.exact.AcyclicExact;
import org.layerbench.exact.CheapestExact;
import org.layerbench.exact.Exact;
import org.layerbench.exact.ExactBaseline;
import org.layerbench.exact.Goal;
import org.layerbench.json.StatedSolution;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.network.Instance;
import org.layerbench.outside.OutsideCommand;
import org.layerbench.outside.OutsideWorker;
import org.layerbench.outside.ProgramDigest;
import org.layerbench.pushback.MinCut;
import org.layerbench.pushback.MinReq;
import org.layerbench.search.MlSearch;
import org.layerbench.search.RoutingSearch;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** Algorithms by name. Immutable. */
@API(status = STABLE)
public final class Catalog {
  /** What {@code compare} runs unless it is told otherwise. */
  public static final List<String> USUAL =
      List.of("ml-maxflow", "min-req", "min-cut", "ml-search", "exact");

  private final Map<String, Function<Options, Algorithm>> makers;

  private Catalog(Map<String, Function<Options, Algorithm>> makers) {
    this.makers = makers;
  }

  /** The algorithms that come with Layerbench. Add your own with {@link #with(Algorithm)}. */
  public static Catalog builtIn() {
    Map<String, Function<Options, Algorithm>> makers = new LinkedHashMap<>();
    makers.put("ml-maxflow", options -> new MlMaxFlow(SearchRule.from(options)));
    makers.put("min-req", options -> new MinReq());
    makers.put("min-cut", options -> new MinCut());
    makers.put("intra-layer", options -> new IntraLayer(Thrift.from(options)));
    makers.put("routing", options -> new Routing(Thrift.from(options)));
    makers.put("routing-search", options -> new RoutingSearch(options.number("effort", 1)));
    makers.put("ml-maxflow-distributed", options -> new DistributedMlMaxFlow(Delays.from(options)));
    makers.put("min-req-distributed", options -> new DistributedMinReq(Delays.from(options)));
    makers.put("min-cut-distributed", options -> new DistributedMinCut(Delays.from(options)));
    makers.put("ml-search", options -> new MlSearch(options.number("effort", 1)));
    for (Goal goal : Goal.values()) {
      makers.put(goal.algorithm(), options -> CheapestExact.of(Exact.of(goal, options), options));
    }
    makers.put("exact-acyclic", options -> new AcyclicExact(Exact.of(Goal.FAIR, options)));
    for (CodeClass among : List.of(CodeClass.ROUTING, CodeClass.INTRA_LAYER)) {
      makers.put(
          new ExactBaseline(among).name(),
          options -> CheapestExact.of(ExactBaseline.of(among, options), options));
    }
    return new Catalog(makers);
  }

  /** With one algorithm more, under its own name. */
  public Catalog with(Algorithm algorithm) {
    return with(algorithm.name(), options -> algorithm);
  }

  /**
   * With a program as an algorithm. It takes the option {@code decoding=receivers|interior}. Any
   * other but {@code seed} goes to the program.
   */
  public Catalog with(String name, OutsideCommand command) {
    return with(name, options -> command.algorithm(name, decoding(options), forProgram(options)));
  }

  /** With a program that stays alive between runs. It takes the same options as a command. */
  public Catalog with(String name, OutsideWorker worker) {
    return with(name, options -> worker.algorithm(name, decoding(options), forProgram(options)));
  }

  /** The rule that an outside algorithm's option {@code decoding} sets. */
  @API(status = API.Status.INTERNAL)
  public static Decoding decoding(Options options) {
    boolean inside = options.choice("decoding", "receivers", "interior").equals("interior");
    return inside ? Decoding.INTERIOR : Decoding.RECEIVERS_ONLY;
  }

  /** The options that only an outside program understands. */
  @API(status = API.Status.INTERNAL)
  public static Map<String, String> forProgram(Options options) {
    return options.allBut("seed", "decoding");
  }

  /** With an algorithm that is made anew for each choice of options. */
  @API(status = API.Status.INTERNAL)
  public Catalog with(String name, Function<Options, Algorithm> maker) {
    if (!name.matches("[A-Za-z0-9][\\w.-]{0,63}")) {
      throw new BadInputException(
          Spelling.quote(name)
              + " cannot name an algorithm: use up to 64 letters, digits and hyphens.");
    }
    if (makers.containsKey(name)) {
      throw new BadInputException(
          "there is already an algorithm named " + Spelling.quote(name) + ". Choose another name.");
    }
    Map<String, Function<Options, Algorithm>> more = new LinkedHashMap<>(makers);
    more.put(name, maker);
    return new Catalog(more);
  }

  /** The names that {@link #find} accepts: the built-in ones, then those added, without options. */
  public List<String> names() {
    return List.copyOf(makers.keySet());
  }

  /** The names that are not built in. */
  public List<String> addedNames() {
    return names().subList(builtIn().makers.size(), makers.size());
  }

  /**
   * The algorithm for a name with any options. It carries the name as it was spelt. Every algorithm
   * takes {@code seed=N}, which replaces the seed of its runs.
   */
  public Algorithm find(String nameWithOptions) {
    var options = new Options(nameWithOptions);
    Function<Options, Algorithm> maker = makers.get(options.name());
    if (maker == null) {
      throw new BadInputException(
          "unknown algorithm %s.%s Known: %s. --command, --worker and --plugin add your own."
              .formatted(
                  Spelling.quote(options.name()),
                  Spelling.suggest(options.name(), makers.keySet()),
                  String.join(", ", makers.keySet())));
    }
    Algorithm algorithm = maker.apply(options);
    Optional<Long> seed = seed(options);
    options.requireAllKnown();
    return new Named(nameWithOptions, algorithm, seed);
  }

  private static Optional<Long> seed(Options options) {
    Optional<String> text = options.text("seed");
    if (text.isPresent() && !text.get().matches("\\d{1,18}")) {
      throw options.error("seed must be a whole number of at least 0.");
    }
    return text.map(Long::valueOf);
  }

  /** Tells the versions of an outside program apart; empty for an algorithm in this process. */
  @API(status = API.Status.INTERNAL)
  public static Optional<ProgramDigest> digestOf(Algorithm algorithm) {
    return algorithm instanceof Named named
        ? digestOf(named.algorithm)
        : ProgramDigest.of(algorithm);
  }

  /** The exact algorithm for the fair optimum under the given one's rule on decoding. */
  @API(status = API.Status.INTERNAL)
  public Algorithm exactFor(Algorithm algorithm) {
    return find(
        (algorithm.decoding() == Decoding.INTERIOR ? Goal.DECODING : Goal.FAIR).algorithm());
  }

  /** The algorithms for a list of names, each once. */
  public List<Algorithm> findAll(List<String> names) {
    List<Algorithm> algorithms = new ArrayList<>();
    names.stream().map(String::strip).distinct().forEach(name -> algorithms.add(find(name)));
    if (algorithms.isEmpty()) {
      throw new BadInputException("name at least one algorithm.");
    }
    return algorithms;
  }

  /** The solution, held to its algorithm's rule on decoding where that algorithm is known here. */
  public StatedSolution withItsOwnRule(StatedSolution stated) {
    String name = Options.nameOf(stated.algorithm());
    return makers.containsKey(name) ? stated.withDecoding(find(name).decoding()) : stated;
  }

  private record Named(String name, Algorithm algorithm, Optional<Long> seed) implements Algorithm {
    @Override
    public Result solve(Instance instance, Settings settings) {
      return algorithm.solve(
          instance, new Settings(seed.orElse(settings.seed()), settings.deadline()));
    }

    @Override
    public Decoding decoding() {
      return algorithm.decoding();
    }

    @Override
    public boolean provesBounds() {
      return algorithm.provesBounds();
    }

    @Override
    public Optional<OptimumKind> seeks() {
      return algorithm.seeks();
    }

    @Override
    public Optional<CodeClass> storedOptimumScope() {
      return algorithm.storedOptimumScope();
    }
  }
}
