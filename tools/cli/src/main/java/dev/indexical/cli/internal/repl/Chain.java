package dev.indexical.cli.internal.repl;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Propagator;
import dev.indexical.lang.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells, from a {@link History}, the steps that led to a change or a failure. */
final class Chain {
  private static final int MOST_STEPS = 20;

  private final History history;
  private final Names names;
  private final Screen screen;

  /** The steps to tell, by their times. */
  private final NavigableMap<Integer, Step> steps = new TreeMap<>();

  private record Step(Cause cause, Blame blame, List<Premise> premises) {}

  /** What a rule saw, and the times of the changes that made it so. */
  private record Premise(String text, List<Integer> times) {}

  Chain(History history, Screen screen) {
    this.history = history;
    this.names = history.board.names;
    this.screen = screen;
  }

  /** Tells how a variable lost a value, or all that it lost. */
  void tell(IntVar x, @Nullable Long value) {
    IntSet declared = history.domainOf(x, 0);
    List<Integer> times = new ArrayList<>(history.timesOf(x, history.now()));
    String name = names.of(x);
    Span span = Objects.requireNonNull(names.declarationOf(x)).symbol.span();
    String declaration = "declared in " + declared + screen.place(Phrases.placeOf(span));
    if (value == null) {
      screen.line(names.withDomain(x) + (times.isEmpty() ? ", as " : ", ") + declaration);
    } else if (x.contains(value)) {
      screen.line(name + (x.isFixed() ? " is " : " can still be ") + value);
    } else if (!declared.contains(value)) {
      screen.line(name + " never had " + value + ": it was " + declaration);
    }
    if (value != null) {
      times.removeIf(
          time ->
              !history.at(time).before().contains(value)
                  || history.at(time).after().contains(value));
    }
    tellSteps(times, times.size() > 1 ? times : List.of());
  }

  /** Tells which rule failed, after the steps that led to it if the history has them. */
  void tellFailure() {
    Recorder.Failure failure = history.failure();
    if (failure == null) {
      screen.line(screen.alarm("fails"));
      return;
    }
    IntVar x = failure.variable();
    if (x == null) {
      x = new Blame(failure.cause(), null, history.catalog, names).soleVariable();
    }
    IntSet left = x == null ? IntSet.EMPTY : history.domainOf(x, history.now());
    Step step = step(failure.cause(), x, left, history.now());
    List<Integer> times = new ArrayList<>();
    step.premises.forEach(premise -> times.addAll(premise.times));
    if (x != null) {
      times.addAll(history.timesOf(x, history.now()));
    }
    tellSteps(times, List.of());
    String what = "the constraint cannot hold";
    if (x != null) {
      what = names.of(x) + " loses " + Sets.show(left) + ", leaving nothing";
    } else if (failure.cause().propagator() == null) {
      what = "the statement cannot hold";
    }
    screen.line(screen.alarm("fails:") + " " + what);
    tellCause(step);
  }

  /** Tells the latest of the steps that some changes depend on; {@code first} are sure to be. */
  private void tellSteps(List<Integer> changes, List<Integer> first) {
    NavigableSet<Integer> wanted = new TreeSet<>(changes);
    Deque<Integer> sure = new ArrayDeque<>(first);
    while (!wanted.isEmpty() && steps.size() < MOST_STEPS) {
      int time = sure.isEmpty() ? wanted.last() : sure.removeLast();
      Recorder.Change change = history.at(time);
      Step step = step(change.cause(), change.variable(), lostAt(time), time);
      steps.put(time, step);
      step.premises.forEach(premise -> wanted.addAll(premise.times));
      wanted.removeAll(steps.keySet());
    }
    if (!wanted.isEmpty()) {
      screen.note("earlier steps are left out; ask :why of a variable and a value below");
    }
    steps.forEach(
        (time, step) -> {
          Recorder.Change change = history.at(time);
          screen.line(
              screen.strong(number(time) + ". " + names.of(change.variable()))
                  + (" loses " + Sets.show(lostAt(time)))
                  + (", leaving " + Sets.show(change.after())));
          tellCause(step);
        });
  }

  private IntSet lostAt(int time) {
    return Sets.lost(history.at(time).before(), history.at(time).after());
  }

  private int number(int time) {
    return steps.headMap(time, true).size();
  }

  private Step step(Cause cause, @Nullable IntVar target, IntSet lost, int time) {
    Blame blame = new Blame(cause, target, history.catalog, names);
    List<Blame.Read> reads = new ArrayList<>(blame.reads());
    reads.removeIf(read -> read.aspect() == Blame.Aspect.VALUE && !wasFixed(read.variable(), time));
    reads.removeIf(read -> read.isRemoved() && !lost.contains(read.variable().min()));
    reads.removeIf(
        read ->
            read.question() != null
                && !read.question().isAnsweredBy(history.domainOf(read.variable(), time)));
    for (IntVar x : blame.leftOut()) {
      if (wasFixed(x, Math.min(time, cause.origin().time()))) {
        reads.add(new Blame.Read(x, Blame.Aspect.VALUE, false));
      }
    }
    List<Premise> premises = new ArrayList<>();
    reads.stream().map(read -> premise(read, time)).distinct().forEach(premises::add);
    if (premises.size() > 4) {
      premises.sort(Comparator.comparing(premise -> premise.times.isEmpty()));
    }
    return new Step(cause, blame, premises);
  }

  private boolean wasFixed(IntVar x, int time) {
    IntSet domain = history.domainOf(x, time);
    return domain.min() == domain.max();
  }

  private Premise premise(Blame.Read read, int time) {
    IntVar x = read.variable();
    IntSet domain = history.domainOf(x, time);
    List<Integer> times = history.timesOf(x, time);
    return switch (read.aspect()) {
      case MIN ->
          new Premise("min(" + names.of(x) + ") = " + domain.min(), lastMoving(times, IntSet::min));
      case MAX ->
          new Premise("max(" + names.of(x) + ") = " + domain.max(), lastMoving(times, IntSet::max));
      case VALUE, DOMAIN -> new Premise(names.withDomain(x, domain), times);
    };
  }

  /** The last of some changes that moved a bound, after those whose holes the bound passed. */
  private List<Integer> lastMoving(List<Integer> times, Function<IntSet, Long> bound) {
    for (int i = times.size() - 1; i >= 0; i--) {
      Recorder.Change change = history.at(times.get(i));
      long from = bound.apply(change.before());
      long to = bound.apply(change.after());
      if (from != to) {
        List<Integer> reasons = new ArrayList<>(times.subList(0, i));
        reasons.removeIf(time -> !Sets.meets(lostAt(time), Math.min(from, to), Math.max(from, to)));
        reasons.add(times.get(i));
        return reasons;
      }
    }
    return List.of();
  }

  private void tellCause(Step step) {
    Blame blame = step.blame;
    List<Span> rules = blame.rules();
    for (int i = 0; i < rules.size(); i++) {
      detail(i == 0 ? "by" : "or", screen.cite(rules.get(i)));
    }
    Propagator propagator = step.cause.propagator();
    Site site = step.cause.site();
    if (rules.isEmpty() && propagator != null) {
      boolean builtIn = propagator.getClass().getPackage().equals(Propagator.class.getPackage());
      String place =
          site == null ? (builtIn ? "built in" : "in Java") : site.file() + ":" + site.line();
      detail("by", Phrases.of(propagator, names) + screen.place(place));
    }
    blame.guards().forEach(guard -> detail("when", screen.code(Phrases.of(guard))));
    if (!blame.isTopLevel()) {
      detail(rules.isEmpty() && propagator == null ? "by" : "from", screen.cite(blame.origin()));
      blame.guardsOfOrigin().forEach(guard -> detail("when", screen.code(Phrases.of(guard))));
    }
    List<String> arguments = new ArrayList<>();
    blame
        .arguments()
        .forEach(
            (name, value) -> {
              String text = Phrases.ofValue(value, names);
              if (!text.equals(name)) {
                arguments.add(name + " = " + text);
              }
            });
    if (!arguments.isEmpty()) {
      detail("with", String.join(", ", arguments));
    }
    if (!step.premises.isEmpty()) {
      detail("given", Phrases.list(step.premises, this::cite));
    }
  }

  private String cite(Premise premise) {
    List<Integer> told = premise.times.stream().filter(steps::containsKey).toList();
    if (told.isEmpty()) {
      return premise.text;
    }
    String numbers = Phrases.list(told, time -> Integer.toString(number(time)));
    return premise.text + screen.faint((told.size() == 1 ? " (step " : " (steps ") + numbers + ")");
  }

  private void detail(String label, String text) {
    screen.line("   " + screen.faint(label + " ".repeat(6 - label.length())) + text);
  }
}
