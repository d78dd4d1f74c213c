/**
 * Compiles Idx source from Java, in memory. Start at {@link dev.indexical.compiler.IdxCompiler}.
 */
package dev.indexical.compiler;
