package dev.indexical.lang.internal.tree;

/**
 * {@code binder in over where filter}. {@code over} is a set, taken in rising order, or an array.
 * The filter is a BOOL outside {@code means}, and the literal {@code true} if none was written.
 */
public record Generator(Symbol binder, Expr over, Expr filter) {}
