package dev.indexical.library.internal.algorithm;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * A stage of cumulative, or of its use along one axis of diffn. Tasks count only while their
 * duration and demand are surely positive.
 */
abstract class ResourceStage extends Propagator {
  private static final int CAPACITY_TAG = -1;

  final IntVar[] starts;
  final IntVar[] durations;
  final IntVar[] demands;
  final Capacity capacity;
  final IntVar[] capacityVariables;
  private int limitCell;

  ResourceStage(
      IntVar[] starts, IntVar[] durations, IntVar[] demands, Capacity capacity, Priority priority) {
    super(priority);
    this.starts = starts.clone();
    this.durations = durations.clone();
    this.demands = demands.clone();
    this.capacity = capacity;
    capacityVariables = capacity.variables();
  }

  /** Watches a start; a tag, if any, is the task. */
  void watchStart(int task) {
    watch(starts[task], Event.BC);
  }

  /** What to make of a move of a start that is watched under a tag. */
  Advice adviseStart(int task) {
    return Advice.SCHEDULE;
  }

  /** The most that the tasks may use at once. */
  final long limit() {
    if (!capacity.isStill(cell(limitCell))) {
      setCell(limitCell, capacity.max());
    }
    return cell(limitCell);
  }

  /** The limit as the last run saw it. If it has fallen since, another run is on its way. */
  final long lastLimit() {
    return cell(limitCell);
  }

  @Override
  protected final IntVar[] variables() {
    return VarArrays.concat(starts, durations, demands, capacityVariables);
  }

  @Override
  protected final void subscribe() {
    limitCell = newCells(1);
    setCell(limitCell, capacity.max());
    for (int task = 0; task < starts.length; task++) {
      watchStart(task);
      watch(durations[task], Event.BC);
      watch(demands[task], Event.BC);
    }
    for (IntVar variable : capacityVariables) {
      watch(variable, Event.BC, CAPACITY_TAG);
    }
  }

  @Override
  protected final Advice advise(int tag) {
    if (tag != CAPACITY_TAG) {
      return adviseStart(tag);
    }
    return capacity.isStill(cell(limitCell)) ? Advice.IGNORE : Advice.SCHEDULE;
  }
}
