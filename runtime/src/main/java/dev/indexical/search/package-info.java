/** Finds the solutions of a model. Start at {@link dev.indexical.search.Search}. */
package dev.indexical.search;
