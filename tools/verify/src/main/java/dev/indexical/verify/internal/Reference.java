package dev.indexical.verify.internal;

import dev.indexical.Engine;
import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.Model;
import dev.indexical.StoppedException;
import dev.indexical.Truth;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What posting one call afresh makes of any domains. Each answer is held to the meaning once, and
 * kept, so that a walk need only be compared with it.
 */
final class Reference {
  /** Runs every stage, whatever {@code done when} says. */
  private static final Engine THOROUGH = Engine.parse("combination=multiple");

  final Subject subject;
  final Call call;
  final Tally tally;
  final Meaning meaning;
  private final boolean hasStrength;
  private final Map<Domains, Domains> results = new HashMap<>();

  Reference(Subject subject, Call call, Tally tally) {
    this.subject = subject;
    this.call = call;
    this.tally = tally;
    this.meaning = new Meaning(subject, call, tally);
    this.hasStrength = call.form() == Form.PLAIN && !call.repeatsVariable();
  }

  Posting post(Domains domains) {
    return new Posting(subject, call, domains, new Model(), tally);
  }

  Posting postThoroughly(Domains domains) {
    return new Posting(subject, call, domains, new Model(THOROUGH), tally);
  }

  /** The fixpoint of the domains, which is sound as far as the harness can see. */
  Domains fixpoint(Domains domains, long @Nullable [] witness) throws Fault {
    Domains result = domains.isFailed() ? domains : results.get(domains);
    if (result == null) {
      Trial trial = new Trial(call, domains, List.of(), witness);
      Posting posting = postThoroughly(domains);
      try {
        result = posting.propagate();
        holdToMeaning(trial, domains, result, posting);
      } catch (RuntimeException | StackOverflowError e) {
        throw crash(trial, e);
      }
      if (hasStrength && !result.isFailed()) {
        measureStrength(trial, result);
      }
      results.put(domains, result);
    }
    return result;
  }

  /** The fault that an exception shows. One that the language provides for is thrown on. */
  static Fault crash(Trial trial, Throwable thrown) {
    Throwable cause = thrown;
    if (thrown instanceof IdxException error) {
      cause = error.getCause();
      if (cause == null || cause instanceof ArithmeticException) {
        throw error;
      }
    } else if (thrown instanceof StoppedException || thrown instanceof Refusal) {
      throw (RuntimeException) thrown;
    }
    return new Fault(Fault.Kind.CRASH, trial, Domains.FAILED, cause);
  }

  /** Checks that going from {@code before} to {@code after} is sound, and decides fixed values. */
  void holdToMeaning(Trial trial, Domains before, Domains after, Posting posting) throws Fault {
    if (!after.equals(before)) {
      List<long[]> suspects = new ArrayList<>();
      if (before.isSmall()) {
        suspects = before.assignments();
      } else if (trial.witness() != null && before.contains(trial.witness())) {
        suspects.add(trial.witness());
      }
      for (long[] suspect : suspects) {
        if (!after.contains(suspect) && meaning.of(suspect) == Truth.TRUE) {
          throw lost(trial, suspect, after);
        }
      }
    }
    if (!after.isFailed() && after.volume() == 1) {
      Truth accepted = posting.completes();
      Truth truth = meaning.of(after.least());
      if (accepted == Truth.TRUE && truth == Truth.FALSE) {
        throw new Fault(Fault.Kind.ACCEPTED_NON_SOLUTION, trial, after);
      }
      if (accepted == Truth.FALSE && truth == Truth.TRUE) {
        throw lost(trial, after.least(), after);
      }
    }
  }

  private static Fault lost(Trial trial, long[] solution, Domains after) {
    Trial watched = new Trial(trial.call(), trial.domains(), trial.steps(), solution);
    return new Fault(Fault.Kind.LOST_SOLUTION, watched, after);
  }

  private void measureStrength(Trial trial, Domains result) throws Fault {
    Stmt.Strength claim = subject.outline().claim;
    boolean claimsDomain = claim != null && claim.domain();
    if (claimsDomain || tally.domainConsistent) {
      Fault gap = unsupportedValue(trial, result, false);
      tally.domainConsistent &= gap == null;
      if (gap != null && claimsDomain) {
        throw gap;
      }
    }
    if (!claimsDomain && (claim != null || tally.boundsConsistent)) {
      Fault gap = unsupportedValue(trial, result, true);
      tally.boundsConsistent &= gap == null;
      if (gap != null && claim != null) {
        throw gap;
      }
    }
  }

  /** Bounds(Z) asks support for the bounds alone, and takes it from within the holes too. */
  private @Nullable Fault unsupportedValue(Trial trial, Domains result, boolean boundsOnly) {
    Domains space = boundsOnly ? result.hull() : result;
    if (!space.isSmall()) {
      return null;
    }
    tally.sawStrength |= space.volume() > 1;
    List<long[]> solutions = meaning.candidates(space);
    for (int i = 0; i < result.count(); i++) {
      IntSet domain = result.get(i);
      long[] values = boundsOnly ? new long[] {domain.min(), domain.max()} : Sets.elements(domain);
      for (long value : values) {
        if (!supports(solutions, i, value)) {
          return new Fault(Fault.Kind.TOO_WEAK, trial, result).unsupported(i, value);
        }
      }
    }
    return null;
  }

  private static boolean supports(List<long[]> solutions, int variable, long value) {
    for (long[] solution : solutions) {
      if (solution[variable] == value) {
        return true;
      }
    }
    return false;
  }
}
