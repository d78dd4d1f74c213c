package dev.indexical.minizinc.internal;

import dev.indexical.search.Restarts;
import dev.indexical.search.ValueChoice;
import dev.indexical.search.VariableChoice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The solve item, with what its annotations ask of search. */
final class Goal {
  final List<Phase> phases = new ArrayList<>();
  final List<Hint> hints = new ArrayList<>();
  @Nullable Restarts restarts;

  /** An operand, or {@link Operands#NONE} if any solution will do. */
  int objective = Operands.NONE;

  boolean maximizes;
  long place;

  /** A search annotation over an operand that is an array, which may spell out sets. */
  record Phase(
      int variables, VariableChoice variableChoice, ValueChoice valueChoice, boolean ofSets) {}

  /** A warm_start, over two operands that are arrays. */
  record Hint(int variables, int values) {}
}
