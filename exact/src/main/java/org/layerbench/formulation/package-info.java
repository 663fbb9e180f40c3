/**
 * The integer programs, one or two for each class of codes (docs/model.md). Start at {@link
 * org.layerbench.formulation.Formulation}. {@link org.layerbench.formulation.ProgramSubsolver} has
 * CP-SAT solve them.
 */
package org.layerbench.formulation;
