package dev.indexical.verify.internal;

import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Definition;
import java.util.List;
import java.util.Objects;

/**
 * Words a fault. All but the entries that show it are comments, so that the whole can be pasted.
 */
final class Counterexample {
  private final Subject subject;
  private final Fault fault;
  private final Trial trial;
  private final Transcript transcript;
  private final StringBuilder out = new StringBuilder();

  private Counterexample(Subject subject, Fault fault) {
    this.subject = subject;
    this.fault = fault;
    this.trial = fault.trial;
    this.transcript = new Transcript(subject, trial.call(), "");
  }

  static String describe(Subject subject, Fault fault, boolean lacksMeans) {
    Counterexample text = new Counterexample(subject, fault);
    text.comment(subject.signature().name() + ": counterexample: " + text.headline());
    text.show();
    text.blame();
    if (lacksMeans) {
      text.comment("Without `means`, a solution is what the rules accept on fixed variables.");
    }
    return text.out.toString().stripTrailing();
  }

  private String headline() {
    return switch (fault.kind) {
      case CRASH -> "Java code throws an exception";
      case LOST_SOLUTION ->
          isFalselyEntailed() ? "it counts as entailed too early" : "a solution is lost";
      case ACCEPTED_NON_SOLUTION ->
          isFalselyEntailed()
              ? "it counts as entailed, and is false"
              : "a non-solution is accepted";
      case NOT_RESTORED -> "backtracking does not restore the domains";
      case NOT_DONE -> "a later stage is skipped, and had more to prune";
      case NO_FIXPOINT -> "propagation stops short of its fixpoint";
      case NOT_MONOTONE -> "it is not monotone: smaller domains give a larger result";
      case PATH_DEPENDENT -> "the result depends on the order of pruning";
      case STALE -> "after backtracking it does not behave as if new";
      case TOO_WEAK -> "it is weaker than it claims";
    };
  }

  private boolean isFalselyEntailed() {
    Call call = trial.call();
    return call.form() == Form.REIFIED
        && trial.steps().isEmpty()
        && trial.domains().get(call.truth()).contains(0)
        && !fault.result.isFailed()
        && fault.result.get(call.truth()).min() == 1;
  }

  private void show() {
    if (fault.kind == Fault.Kind.NOT_MONOTONE) {
      out.append(transcript.posting(fault.larger));
    } else {
      out.append(transcript.posting(trial.domains())).append(transcript.steps(trial));
    }
    if (fault.kind == Fault.Kind.CRASH) {
      comment("throws " + fault.getCause());
      return;
    }
    comment("gives " + transcript.state(fault.result));
    switch (fault.kind) {
      case LOST_SOLUTION ->
          comment("but this is a solution: " + transcript.state(Domains.fixedTo(witness())));
      case ACCEPTED_NON_SOLUTION -> comment("which is no solution");
      case NOT_RESTORED -> comment("after the undoing, and not " + transcript.state(fault.afresh));
      case TOO_WEAK ->
          comment(
              (Objects.requireNonNull(subject.outline().claim).domain()
                      ? "but no solution has "
                      : "but no solution within these bounds has ")
                  + transcript.nameOf(fault.variable)
                  + " = "
                  + fault.value);
      default -> {
        Transcript second = new Transcript(subject, trial.call(), "_new");
        comment("whereas, posted afresh:");
        out.append(second.posting(fault.afresh));
        comment("gives " + second.state(fault.afreshResult));
      }
    }
  }

  private long[] witness() {
    return Objects.requireNonNull(trial.witness());
  }

  private void blame() {
    Outline outline = subject.outline();
    switch (fault.kind) {
      case CRASH -> thrownAt(Objects.requireNonNull(fault.getCause()));
      case LOST_SOLUTION -> blameLoss();
      case ACCEPTED_NON_SOLUTION -> {
        boolean negates = trial.call().form() == Form.NEGATED;
        if (negates || !cite("a rule is missing, or this holds too early", outline.entailments)) {
          comment(
              negates
                  ? "The negation must fail on fixed variables that satisfy the constraint."
                  : "Some rule must fail on fixed variables that are no solution.");
        }
      }
      case NOT_DONE -> cite("this holds too early", outline.doneTests);
      case TOO_WEAK -> cite("the claim", List.of(Objects.requireNonNull(outline.claim).span()));
      default -> {
        if (!cite("this is trusted to be monotone", outline.trusted)) {
          cite("this may hold too early", outline.entailments);
        }
      }
    }
  }

  private void blameLoss() {
    Outline outline = subject.outline();
    if (isFalselyEntailed() && cite("this holds too early", outline.entailments)) {
      return;
    }
    StackTraceElement frame = Blame.forLoss(subject, trial);
    if (frame == null) {
      if (trial.call().form() != Form.NEGATED
          || !cite("this may hold too early", outline.entailments)) {
        cite(outline.failures.size() == 1 ? "the guilty rule" : "a suspect", outline.failures);
      }
      return;
    }
    String place = frame.getFileName() + ":" + frame.getLineNumber();
    Definition definition = outline.definition;
    Source source = definition == null ? null : definition.span().source();
    if (source != null && source.name().endsWith(String.valueOf(frame.getFileName()))) {
      comment(source.name() + ":" + frame.getLineNumber() + ": the guilty rule:");
      comment("  " + source.line(frame.getLineNumber()).strip());
    } else {
      comment(place + ": the guilty rule");
    }
  }

  private void thrownAt(Throwable thrown) {
    StackTraceElement frame = Blame.ownFrame(thrown.getStackTrace());
    if (frame != null) {
      comment(frame.getFileName() + ":" + frame.getLineNumber() + ": thrown from here");
    }
  }

  private boolean cite(String role, List<Span> spans) {
    for (Span span : spans) {
      comment(span.source().name() + ":" + span.line() + ": " + role + ":");
      comment("  " + span.text());
    }
    return !spans.isEmpty();
  }

  private void comment(String text) {
    out.append("// ").append(text.replace("\n", "\n// ")).append('\n');
  }
}
