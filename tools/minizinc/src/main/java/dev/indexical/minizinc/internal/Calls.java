package dev.indexical.minizinc.internal;

import dev.indexical.runner.internal.Places;
import java.util.ArrayList;
import java.util.List;

/**
 * The constraints of a file, on a tape. Each is the number of its callee, its consistency and its
 * line and column, and then its arguments as operands.
 */
final class Calls {
  private static final int HEADER = 3;
  private static final int CONSISTENCY_BITS = 2;

  private final Consistency[] consistencies = Consistency.values();
  private final List<Callee> callees = new ArrayList<>();
  private final IntList tape = new IntList();

  /** The number that stands for a callee from now on. */
  int register(Callee callee) {
    callees.add(callee);
    return callees.size() - 1;
  }

  Callee registered(int number) {
    return callees.get(number);
  }

  @SuppressWarnings("EnumOrdinal") // The tape is read back by the same class, in the same run.
  void add(int callee, Consistency consistency, long place, IntList arguments) {
    tape.add((callee << CONSISTENCY_BITS) | consistency.ordinal());
    tape.add(Places.line(place));
    tape.add(Places.column(place));
    for (int i = 0; i < arguments.size(); i++) {
      tape.add(arguments.get(i));
    }
  }

  /** Calls are known by where they start: the first at 0, and none at the end. */
  int end() {
    return tape.size();
  }

  int next(int call) {
    return call + HEADER + callee(call).arity();
  }

  Callee callee(int call) {
    return callees.get(tape.get(call) >> CONSISTENCY_BITS);
  }

  Consistency consistency(int call) {
    return consistencies[tape.get(call) & ((1 << CONSISTENCY_BITS) - 1)];
  }

  long place(int call) {
    return Places.of(tape.get(call + 1), tape.get(call + 2));
  }

  int argument(int call, int index) {
    return tape.get(call + HEADER + index);
  }
}
