package dev.indexical.tests.oracle;

/** A decision variable: the place of its domain in the interpreter's list. */
public record Variable(int number) {}
