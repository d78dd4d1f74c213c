package dev.indexical.verify.internal;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says which assignments are solutions of a call. Without {@code means}, the rules decide. */
final class Meaning {

  private final Subject subject;
  private final Call call;
  private final Tally tally;
  private final Model constants = new Model();
  private final Map<Assignment, Truth> known = new HashMap<>();

  private static final class Assignment {
    private final long[] values;

    Assignment(long[] values) {
      this.values = values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Assignment assignment && Arrays.equals(values, assignment.values);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(values);
    }
  }

  Meaning(Subject subject, Call call, Tally tally) {
    this.subject = subject;
    this.call = call;
    this.tally = tally;
  }

  /** Unknown only if the rules decide and the search over local variables is too long. */
  Truth of(long[] assignment) {
    tally.work++;
    Assignment key = new Assignment(assignment);
    Truth truth = known.get(key);
    if (truth == null) {
      truth = inForm(assignment);
      known.put(key, truth);
    }
    return truth;
  }

  /** The assignments that are, or may be, solutions. The domains are small. */
  List<long[]> candidates(Domains domains) {
    List<long[]> found = new ArrayList<>();
    for (long[] assignment : domains.assignments()) {
      if (of(assignment) != Truth.FALSE) {
        found.add(assignment);
      }
    }
    return found;
  }

  private Truth inForm(long[] assignment) {
    long wanted =
        call.form().hasBoolean() ? assignment[call.truth()] : call.form() == Form.PLAIN ? 1 : 0;
    if (wanted != 0 && wanted != 1) {
      return Truth.FALSE;
    }
    if (wanted == 0 && call.form() == Form.IMPLIED) {
      return Truth.TRUE;
    }
    Truth plain = plain(assignment);
    if (plain == Truth.UNKNOWN || wanted == 1) {
      return plain;
    }
    return plain == Truth.TRUE ? Truth.FALSE : Truth.TRUE;
  }

  private Truth plain(long[] assignment) {
    tally.work += 2 + assignment.length;
    IntVar[] values = new IntVar[assignment.length];
    Arrays.setAll(values, i -> constants.constant(assignment[i]));
    Truth truth = subject.create(call.arguments(), constants, values).meaning(constants);
    if (truth != Truth.UNKNOWN) {
      return truth;
    }
    tally.lacksMeans = true;
    Call plain = Call.plain(call.arguments());
    Posting posting = new Posting(subject, plain, Domains.fixedTo(assignment), new Model(), tally);
    return posting.propagate().isFailed() ? Truth.FALSE : posting.completes();
  }
}
