/**
 * Text that comes from users or goes to them: file encodings, atomic writing, quoting, and error
 * messages.
 *
 * <p>Start at {@link org.layerbench.text.BadInputException}, which reports every fault in the
 * input. {@link org.layerbench.text.TextFile} reads files, and {@link
 * org.layerbench.text.AtomicFile} writes them.
 */
package org.layerbench.text;
