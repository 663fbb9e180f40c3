/**
 * Min-Req and Min-Cut, in which requests for layers travel upstream and the code follows them.
 *
 * <p>Start at {@link org.layerbench.pushback.MinReq}, the simpler one. {@link
 * org.layerbench.pushback.MinCut} adds decoding inside the network.
 */
package org.layerbench.pushback;
