package dev.indexical.verify.internal;

import dev.indexical.IdxException;
import dev.indexical.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** The exhaustive search: for some small calls, every domain of every variable within a window. */
final class Sweep {
  private static final int MAX_WIDTH = 6;
  private static final int FIRST_SIZE = 3_500;
  private static final int USUAL_SIZE = 350;
  private static final int MAX_IDLE_ROUNDS = 40;
  private static final int[] LENGTHS = {2, 0, 1, 3, 2, 3, 4};

  private final Subject subject;
  private final Options options;
  private final Tally tally;
  private final Inventor inventor;
  private final SplittableRandom random;
  private final Set<String> swept = new HashSet<>();

  Sweep(Subject subject, Options options, Tally tally, Inventor inventor, SplittableRandom random) {
    this.subject = subject;
    this.options = options;
    this.tally = tally;
    this.inventor = inventor;
    this.random = random;
  }

  /** Sweeps call after call, until that much work is done or no new call turns up. */
  void run(long work) throws Fault {
    long limit = tally.work + work;
    Form[] forms = Form.values();
    for (int round = 0, idle = 0; tally.work < limit && idle < MAX_IDLE_ROUNDS; round++) {
      long before = tally.cases;
      int length = Math.min(LENGTHS[round % LENGTHS.length], options.maxLength());
      Draft draft = inventor.invent(Scale.SMALL, length);
      if (draft != null) {
        Trial trial =
            round % 3 == 1 ? Calls.aliased(Calls.plain(draft), random) : Calls.plain(draft);
        boolean first = before == 0;
        if (first && subject.signature().reifiable() && !subject.outline().entailments.isEmpty()) {
          // A wrong entailed when shows most plainly on a Boolean.
          sweep(trial, Form.REIFIED, USUAL_SIZE, true);
        }
        sweep(trial, Form.PLAIN, first && !inventor.takesArrays() ? FIRST_SIZE : USUAL_SIZE, first);
        for (int i = 1; i < forms.length && subject.signature().reifiable(); i++) {
          if (first || i == 1 + random.nextInt(forms.length - 1)) {
            sweep(trial, forms[i], USUAL_SIZE, first);
          }
        }
      }
      idle = tally.cases == before ? idle + 1 : 0;
    }
  }

  private void sweep(Trial plain, Form form, int size, boolean aroundZero) throws Fault {
    int count = plain.domains().count();
    double scaledSize = size * Math.min(1, options.effort());
    int width = MAX_WIDTH;
    while (width > 2 && Math.pow((1 << width) - 1, count) > scaledSize) {
      width--;
    }
    if (Math.pow((1 << width) - 1, count) > 3 * scaledSize) {
      return;
    }
    long from = aroundZero ? -((width - 1) / 2) : random.nextInt(-width, 2);
    List<IntSet> windows = new ArrayList<>();
    for (IntSet range : plain.domains().toList()) {
      windows.add(Shapes.window(range, from, width));
    }
    Trial whole = Calls.inForm(plain.with(Domains.of(windows)), form, IntSet.range(0, 1));
    if (swept.add(Transcript.posting(subject, whole))) {
      visit(new Reference(subject, whole.call(), tally), whole.domains(), whole.domains(), 0);
    }
  }

  /** Tries every choice of subsets for the variables from {@code variable} on. */
  private void visit(Reference reference, Domains whole, Domains domains, int variable)
      throws Fault {
    if (variable == domains.count()) {
      try {
        removeEachValue(reference, domains);
        // Other constraints may change much before this one has its turn.
        new Walk(reference, whole, null).take(new Trial.Step(0, whole.cutsTo(domains)));
      } catch (IdxException | Refusal e) {
        tally.skip(e);
      }
      return;
    }
    IntSet window = domains.get(variable);
    for (long bits = 1; bits < 1L << Sets.size(window); bits++) {
      long[] values = new long[Long.bitCount(bits)];
      long rest = bits;
      for (int i = 0; i < values.length; i++, rest &= rest - 1) {
        values[i] = window.min() + Long.numberOfTrailingZeros(rest);
      }
      visit(reference, whole, domains.with(variable, IntSet.of(values)), variable + 1);
    }
  }

  /** Any two nested domains are joined by a chain of these steps, so monotonicity is covered. */
  private static void removeEachValue(Reference reference, Domains domains) throws Fault {
    Walk walk = new Walk(reference, domains, null);
    reference.tally.count(reference.call, domains);
    for (int variable = 0; variable < domains.count(); variable++) {
      long[] values = Sets.elements(domains.get(variable));
      for (int i = 0; i < values.length && values.length > 1; i++) {
        walk.take(
            new Trial.Step(
                0, List.of(new Trial.Cut(variable, Sets.outside(values[i], values[i])))));
      }
    }
  }
}
