/**
 * Reads networks and graphs in the formats of other tools, and writes instances for those tools.
 *
 * <p>Start at {@link org.layerbench.topology.TopologyFile}, which has {@code FormatDetector} tell a
 * file's format and calls that format's reader. Every reader fills a {@code TopologyBuilder}, which
 * holds the limits and warnings that they share. The result is a {@link
 * org.layerbench.topology.Topology}: the network as the file has it, before a source, receivers or
 * capacities are chosen.
 */
package org.layerbench.topology;
