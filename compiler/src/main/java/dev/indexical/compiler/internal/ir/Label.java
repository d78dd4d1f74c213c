package dev.indexical.compiler.internal.ir;

/** A place in a method that jumps can name. */
public final class Label {}
