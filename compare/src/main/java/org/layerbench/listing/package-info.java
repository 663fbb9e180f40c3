/**
 * Writes solutions and comparisons as text for people, and as CSV and JSON for programs.
 *
 * <p>Start at {@link org.layerbench.listing.Listing} for a comparison, or {@link
 * org.layerbench.listing.SolutionListing} for one solution.
 */
package org.layerbench.listing;
