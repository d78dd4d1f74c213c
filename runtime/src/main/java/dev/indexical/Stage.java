package dev.indexical;

import org.jspecify.annotations.Nullable;

/**
 * One of the ways in which a constraint propagates; see {@link Scope#postStages}.
 *
 * @param body what runs as this stage
 * @param done its {@link Propagator#truth} is true when the later stages have nothing to add to
 *     this one's fixpoint; it is never run
 * @param priority overrides the priority of the body's propagators
 */
@Internal
public record Stage(Constraint body, @Nullable Propagator done, @Nullable Priority priority) {}
