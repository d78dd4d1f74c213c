package dev.indexical.verify.internal;

import org.jspecify.annotations.Nullable;

/** A check that a trial fails. */
final class Fault extends Exception {
  private static final long serialVersionUID = 1;

  final Kind kind;
  final transient Trial trial;

  /** What the trial's last step left. */
  final transient Domains result;

  transient Domains larger = Domains.FAILED;
  transient Domains afresh = Domains.FAILED;
  transient Domains afreshResult = Domains.FAILED;
  int variable;
  long value;

  /** The checks, from the gravest fault to the mildest. */
  enum Kind {
    /** Java code threw the cause. */
    CRASH,
    /** The trial's witness is a solution, and is gone. */
    LOST_SOLUTION,
    /** The result is one assignment, and no solution. */
    ACCEPTED_NON_SOLUTION,
    /** Backtracking gave the result, and not the domains {@link #afresh}. */
    NOT_RESTORED,
    /** Running every stage gives {@link #afreshResult}. */
    NOT_DONE,
    /** Posting on the result gives {@link #afreshResult}. */
    NO_FIXPOINT,
    /**
     * The result is that of the {@link #larger} domains, and posting {@link #afresh} leaves more.
     */
    NOT_MONOTONE,
    /** The steps prune more than posting on the domains {@link #afresh} that they lead to. */
    PATH_DEPENDENT,
    /** After backtracking, the result is not that of posting {@link #afresh}. */
    STALE,
    /** The result holds a {@link #value} of a {@link #variable} that the claim rules out. */
    TOO_WEAK
  }

  Fault(Kind kind, Trial trial, Domains result) {
    this(kind, trial, result, null);
  }

  Fault(Kind kind, Trial trial, Domains result, @Nullable Throwable cause) {
    super(kind.name(), cause, false, false);
    this.kind = kind;
    this.trial = trial;
    this.result = result;
  }

  Fault from(Domains posted) {
    larger = posted;
    return this;
  }

  Fault unlike(Domains posted, Domains outcome) {
    afresh = posted;
    afreshResult = outcome;
    return this;
  }

  Fault unsupported(int number, long unsupported) {
    variable = number;
    value = unsupported;
    return this;
  }
}
