package dev.indexical;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The choices of propagation engine. They change the work done, and never the solutions. An engine
 * is immutable, and is written as settings, such as {@code events=fix,priorities=3}.
 */
public final class Engine {
  /** The fastest choices over the benchmarks. */
  public static final Engine DEFAULT = new Engine(true);

  /** Every optimisation turned off. */
  public static final Engine NAIVE = new Engine(false);

  private final Fixpoints fixpoints;
  private final Events events;
  private final EventSets eventSets;
  private final int priorities;
  private final boolean inverted;
  private final boolean completeFixpoints;
  private final boolean dynamicPriorities;
  private final boolean stack;
  private final Combination combination;
  private final boolean direct;

  /** Which reports of a fixpoint keep a propagator from waking itself. */
  enum Fixpoints {
    NONE,
    STATIC,
    DYNAMIC
  }

  /** The finest events that are told apart; each choice includes those before it. */
  enum Events {
    NONE,
    FIX,
    BC,
    LBC_UBC
  }

  /** Whether subscriptions stay, only end, or also move. */
  @Internal
  public enum EventSets {
    STATIC,
    MONOTONIC,
    DYNAMIC
  }

  /** How the stages of a constraint work together. */
  enum Combination {
    SINGLE,
    IMMEDIATE,
    MULTIPLE,
    STAGED
  }

  private Engine(boolean optimised) {
    fixpoints = optimised ? Fixpoints.DYNAMIC : Fixpoints.NONE;
    events = optimised ? Events.LBC_UBC : Events.NONE;
    eventSets = optimised ? EventSets.DYNAMIC : EventSets.STATIC;
    priorities = optimised ? 14 : 1;
    inverted = false;
    completeFixpoints = false;
    dynamicPriorities = optimised;
    stack = false;
    combination = optimised ? Combination.STAGED : Combination.SINGLE;
    direct = optimised;
  }

  private Engine(Map<EngineSetting, Object> settings) {
    fixpoints = EngineSetting.FIXPOINTS.in(settings, Fixpoints.class);
    events = EngineSetting.EVENTS.in(settings, Events.class);
    eventSets = EngineSetting.EVENT_SETS.in(settings, EventSets.class);
    priorities = EngineSetting.PRIORITIES.in(settings, Integer.class);
    inverted = EngineSetting.INVERTED.in(settings, Boolean.class);
    completeFixpoints = EngineSetting.COMPLETE_FIXPOINTS.in(settings, Boolean.class);
    dynamicPriorities = EngineSetting.DYNAMIC_PRIORITIES.in(settings, Boolean.class);
    stack = EngineSetting.STACK.in(settings, Boolean.class);
    combination = EngineSetting.COMBINATION.in(settings, Combination.class);
    direct = EngineSetting.DIRECT.in(settings, Boolean.class);
  }

  /**
   * Reads {@code default} or {@code naive}, or settings that change the default, or one of those
   * names and then settings: {@code naive,events=fix}.
   *
   * @throws IllegalArgumentException with a message for the user, if the text is no engine
   */
  public static Engine parse(String text) {
    return DEFAULT.with(text);
  }

  /** This engine with some settings changed, which are written as for {@link #parse}. */
  public Engine with(String settings) {
    return new Engine(EngineText.read(this, settings));
  }

  /** The name of each setting, with the values that it takes. */
  @Internal
  public static Map<String, List<String>> choices() {
    return EngineText.choices();
  }

  /** Which reports of a fixpoint are believed. */
  Fixpoints fixpoints() {
    return fixpoints;
  }

  /** The finest events that are told apart. */
  Events events() {
    return events;
  }

  /** How subscriptions change during search. */
  @Internal
  public EventSets eventSets() {
    return eventSets;
  }

  /** The number of queues: 1, 3, 7 or 14. */
  @Internal
  public int priorities() {
    return priorities;
  }

  /** Whether the dearest propagators run first. */
  @Internal
  public boolean inverted() {
    return inverted;
  }

  /** Whether a queue is emptied before a more urgent one is served. */
  @Internal
  public boolean completeFixpoints() {
    return completeFixpoints;
  }

  /** Whether a propagator becomes more urgent as its variables are fixed. */
  boolean dynamicPriorities() {
    return dynamicPriorities;
  }

  /** Whether the latest propagator of a queue runs first. */
  @Internal
  public boolean stack() {
    return stack;
  }

  /** How the stages of a constraint work together. */
  Combination combination() {
    return combination;
  }

  /** Whether rules that wait for one variable's value run without being queued. */
  boolean direct() {
    return direct;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Engine engine
        && EngineSetting.of(this).equals(EngineSetting.of(engine));
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** A short text that {@link #parse} reads as this engine. */
  @Override
  public String toString() {
    return EngineText.write(this);
  }

  /** Whether the choices all act on subscribing, so that the plain scheduler serves. */
  boolean schedulesPlainly() {
    return fixpoints == Fixpoints.DYNAMIC
        && eventSets != EventSets.STATIC
        && !completeFixpoints
        && !stack
        && !mergesStages();
  }

  /** Whether the stages of a constraint run in one step. */
  boolean mergesStages() {
    return combination == Combination.SINGLE || combination == Combination.IMMEDIATE;
  }

  /** The event that stands in for one which this engine does not tell apart. */
  Event coarsen(Event event) {
    return events == Events.LBC_UBC ? event : merged(event);
  }

  private Event merged(Event event) {
    if (events == Events.BC) {
      return event == Event.LBC || event == Event.UBC ? Event.BC : event;
    }
    return events == Events.FIX && event == Event.FIX ? event : Event.DMC;
  }

  /** Whether a watch may wait for one value rather than for any change. */
  boolean watchesValues() {
    return events == Events.LBC_UBC && eventSets != EventSets.STATIC;
  }

  /** The queue, from 1 for the most urgent, that serves the priority of the given ordinal. */
  int queueOf(int rank) {
    int queue = rank;
    if (priorities == 7) {
      queue = rank / 2;
    } else if (priorities == 3) {
      queue = rank < 6 ? 0 : rank < 10 ? 1 : 2;
    } else if (priorities == 1) {
      queue = 0;
    }
    return inverted ? priorities - queue : queue + 1;
  }
}
