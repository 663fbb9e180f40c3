package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * A proved lower bound on the cost of some rates. The least cost is proved when a checked code
 * costs just this much.
 *
 * @param cost no code that gives each receiver at least its rate costs less
 * @param among the codes for which that was shown. {@link CodeClass#PATHS} stands for those in
 *     which each receiver has the paths of exactly its rate.
 */
@API(status = STABLE)
public record CostBound(long cost, CodeClass among) {}
