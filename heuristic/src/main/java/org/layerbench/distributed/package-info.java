/**
 * ML-MaxFlow, Min-Req and Min-Cut as protocols, in a simulation that counts messages and time.
 *
 * <p>Start at {@link org.layerbench.distributed.DistributedMlMaxFlow} and its {@code
 * MlMaxFlowNode}. {@code Simulation} delivers the messages, and a node sees the network only
 * through its {@code Ports}.
 */
package org.layerbench.distributed;
