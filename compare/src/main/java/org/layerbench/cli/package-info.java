/**
 * The {@code layerbench} command line. Commands parse options and print; the other packages do the
 * work.
 *
 * <p>Start at {@link org.layerbench.cli.Main}, which lists the commands. {@code SolveCommand} is a
 * short example of one.
 */
package org.layerbench.cli;
