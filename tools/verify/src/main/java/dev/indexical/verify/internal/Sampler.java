package dev.indexical.verify.internal;

import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.StoppedException;
import dev.indexical.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The random search: domains around a solution, and a walk down and back up through them. */
final class Sampler {
  private static final int WALKS_PER_CALL = 3;
  private static final int GUESSES = 4;
  private static final List<Form> DERIVED_FORMS =
      List.of(Form.REIFIED, Form.REIFIED, Form.REIFIED, Form.NEGATED, Form.IMPLIED);
  private static final double[] OPEN_SHARES = {0.15, 0.5, 1, 1, 1};

  private final Subject subject;
  private final Options options;
  private final Tally tally;
  private final Inventor inventor;
  private final SplittableRandom random;

  Sampler(
      Subject subject, Options options, Tally tally, Inventor inventor, SplittableRandom random) {
    this.subject = subject;
    this.options = options;
    this.tally = tally;
    this.inventor = inventor;
    this.random = random;
  }

  void run(Scale scale, long work) throws Fault {
    long limit = tally.work + work;
    while (tally.work < limit) {
      Draft draft = inventor.invent(scale, length(scale));
      if (draft != null) {
        try {
          explore(vary(Calls.plain(draft)));
        } catch (IdxException | Refusal e) {
          tally.skip(e);
        }
      }
    }
  }

  private int length(Scale scale) {
    int longest = options.maxLength();
    if (scale == Scale.LONG || (scale != Scale.SMALL && random.nextInt(12) == 0)) {
      return random.nextInt(random.nextInt(3) == 0 ? longest / 4 : 3 * longest / 4, longest + 1);
    }
    return Math.min(longest, random.nextInt(12) == 0 ? random.nextInt(2) : random.nextInt(2, 6));
  }

  private Trial vary(Trial plain) {
    Trial trial = plain;
    for (int aliases = random.nextInt(4) == 0 ? random.nextInt(1, 3) : 0; aliases > 0; aliases--) {
      trial = Calls.aliased(trial, random);
    }
    if (!subject.signature().reifiable() || random.nextBoolean()) {
      return trial;
    }
    Form form = DERIVED_FORMS.get(random.nextInt(DERIVED_FORMS.size()));
    int count = trial.domains().count();
    if (form.hasBoolean() && count > 0 && random.nextInt(10) == 0) {
      return trial.with(new Call(trial.call().arguments(), form, random.nextInt(count)));
    }
    return Calls.inForm(
        trial, form, random.nextInt(8) == 0 ? IntSet.range(-1, 2) : IntSet.range(0, 1));
  }

  private void explore(Trial whole) throws Fault {
    Reference reference = new Reference(subject, whole.call(), tally);
    Domains ranges = whole.domains();
    for (int i = 0; i < WALKS_PER_CALL; i++) {
      long[] witness = likelySolution(reference, ranges);
      double open = OPEN_SHARES[random.nextInt(OPEN_SHARES.length)];
      Domains domains = around(witness, ranges, open);
      if (witness.length > 0 && random.nextInt(4) == 0) {
        int moved = random.nextInt(witness.length);
        IntSet near = Shapes.window(ranges.get(moved), witness[moved] - 1, 3);
        domains = domains.with(moved, Shapes.within(near, Sets.pick(near, random), random));
      }
      Walk walk = new Walk(reference, domains, witness);
      tally.count(reference.call, domains);
      walk(walk, witness);
    }
  }

  private Domains around(long[] pivots, Domains ranges, double open) {
    List<IntSet> domains = new ArrayList<>();
    for (int i = 0; i < pivots.length; i++) {
      domains.add(
          random.nextDouble() < open
              ? Shapes.within(ranges.get(i), pivots[i], random)
              : IntSet.of(pivots[i]));
    }
    return Domains.of(domains);
  }

  /** Guesses by the meaning, and failing that lets the rules lead the way as far as they go. */
  private long[] likelySolution(Reference reference, Domains ranges) {
    long[] guess = new long[ranges.count()];
    Arrays.setAll(guess, i -> Sets.pick(ranges.get(i), random));
    Domains domains = around(guess, ranges, 1);
    Trial trial = new Trial(reference.call, domains, List.of(), null);
    tally.running = trial;
    try {
      for (int guesses = random.nextInt(GUESSES); guesses > 0; guesses--) {
        long[] other = new long[guess.length];
        Arrays.setAll(other, i -> Sets.pick(ranges.get(i), random));
        if (reference.meaning.of(other) == Truth.TRUE) {
          return other;
        }
      }
      return dive(reference, isNarrow(ranges) ? ranges : domains, guess);
    } catch (StoppedException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // A walk meets the same trouble with steps that can be shown.
      return guess;
    }
  }

  private static boolean isNarrow(Domains ranges) {
    for (IntSet range : ranges.toList()) {
      if (Sets.size(range) > 2L * Scale.WIDE.radius) {
        return false;
      }
    }
    return true;
  }

  private long[] dive(Reference reference, Domains domains, long[] guess) {
    Posting posting = reference.post(domains);
    Domains left = posting.propagate();
    int first = guess.length == 0 ? 0 : random.nextInt(guess.length);
    for (int k = 0; k < guess.length && !left.isFailed(); k++) {
      int variable = (first + k) % guess.length;
      IntSet untried = left.get(variable);
      guess[variable] = untried.min();
      for (int tries = 0; tries < GUESSES && Sets.size(left.get(variable)) > 1; tries++) {
        guess[variable] = Sets.pick(untried, random);
        Domains result =
            posting.narrow(List.of(new Trial.Cut(variable, IntSet.of(guess[variable]))));
        left = result.isFailed() ? left : result;
      }
    }
    return guess;
  }

  private void walk(Walk walk, long[] witness) throws Fault {
    boolean loyal = random.nextBoolean();
    int depth = 0;
    int length = random.nextInt(4) == 0 ? 6 + 2 * witness.length : 1 + random.nextInt(8);
    for (int steps = length; steps > 0; steps--) {
      if (random.nextInt(2 + witness.length) == 0 || isDeadEnd(walk.prunedAt(depth))) {
        depth = depth - random.nextInt(Math.min(depth, random.nextBoolean() ? 2 : depth) + 1);
      }
      // Narrowing a variable as it was given may reach values that the rules took: they must fail.
      boolean probes = isDeadEnd(walk.prunedAt(depth)) || random.nextInt(6) == 0;
      Domains domains = probes ? walk.givenAt(depth) : walk.prunedAt(depth);
      if (isDeadEnd(domains) || (depth == 0 && isDeadEnd(walk.prunedAt(0)) && steps % 3 == 0)) {
        if (depth == 0) {
          return;
        }
        continue;
      }
      List<Trial.Cut> cuts = new ArrayList<>();
      do {
        cuts.add(cut(domains, loyal ? witness : null));
      } while (random.nextInt(3) == 0);
      depth = walk.take(new Trial.Step(depth, cuts));
    }
  }

  /** A cut of an open variable, which mostly spares the assignment if one is given. */
  private Trial.Cut cut(Domains domains, long @Nullable [] spared) {
    int variable = random.nextInt(domains.count());
    while (Sets.size(domains.get(variable)) == 1) {
      variable = (variable + 1) % domains.count();
    }
    IntSet kept = cut(domains.get(variable));
    if (spared != null && !kept.contains(spared[variable])) {
      kept = random.nextBoolean() ? cut(domains.get(variable)) : IntSet.of(spared[variable]);
    }
    return new Trial.Cut(variable, kept);
  }

  private static boolean isDeadEnd(Domains domains) {
    return domains.isFailed() || domains.volume() == 1;
  }

  /** A set that keeps some of the values, and not all. */
  private IntSet cut(IntSet domain) {
    long rank = random.nextLong(Sets.size(domain) - 1);
    long value = Sets.pick(domain, random);
    return switch (random.nextInt(8)) {
      case 0 -> IntSet.range(Long.MIN_VALUE, Sets.element(domain, rank));
      case 1 -> IntSet.range(Sets.element(domain, rank + 1), Long.MAX_VALUE);
      case 2, 3 -> Sets.outside(value, value);
      case 4 -> IntSet.of(random.nextBoolean() ? domain.min() : domain.max());
      default -> IntSet.of(value);
    };
  }
}
