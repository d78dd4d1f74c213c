/**
 * Posts relations such as {@code x + 2*y <= z or a[k] == y} as library constraints.
 *
 * <p>{@code Terms} and {@code Formulas} build a tree. {@code Flattener} turns it into a {@code
 * Condition} on variables alone, with a hidden variable for each {@code Definition} in it. The
 * condition then picks the cheapest constraints for its shape, and hands them to a {@code Poster}.
 *
 * <p>The domains at the time of posting may choose among forms that prune alike, but never a
 * stronger form: posting afresh at a fixpoint must prune nothing.
 */
package dev.indexical.library.internal.relation;
