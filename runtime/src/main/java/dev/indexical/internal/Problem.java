package dev.indexical.internal;

import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A model as a {@link Script} builds it, with the names and the goal that the source gives.
 *
 * <p>A value is a Long, Boolean, String, IntSet or IntVar, or an array of any rank of long,
 * boolean, String, IntSet or IntVar.
 */
public final class Problem {
  private final Model model;
  private final Parameters parameters;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, Object> variables = new LinkedHashMap<>();
  private final Map<String, Object> outputs = new LinkedHashMap<>();
  private final List<Phase> phases = new ArrayList<>();
  private final List<Object> printed = new ArrayList<>();
  private Goal goal = Goal.PROPAGATE;
  private @Nullable IntVar objective;
  private @Nullable Problem earlier;

  /** Where the values of {@code param} statements come from. */
  public interface Parameters {
    /**
     * The value given for a parameter, or null if there is none.
     *
     * @param type as written in source, such as {@code int[][]}
     * @throws IdxException if what was given is not of that type
     */
    @Nullable Object lookUp(String name, String type);
  }

  /** What the {@code solve} statement asks for; PROPAGATE if there is none. */
  public enum Goal {
    PROPAGATE,
    SATISFY,
    MINIMIZE,
    MAXIMIZE
  }

  /** One {@code search(...)}, with MiniZinc's names for the choices. */
  public record Phase(List<IntVar> variables, String variableChoice, String valueChoice) {}

  public Problem(Model model, Parameters parameters) {
    this.model = model;
    this.parameters = parameters;
  }

  /**
   * A problem on the same model for the next REPL entry. Its script can use this one's values, but
   * its variables, outputs and goal are its own.
   */
  public Problem continued(Parameters given) {
    Problem next = new Problem(model, given);
    next.earlier = values.isEmpty() ? earlier : this;
    return next;
  }

  public Model model() {
    return model;
  }

  public Goal goal() {
    return goal;
  }

  public @Nullable IntVar objective() {
    return objective;
  }

  public List<Phase> phases() {
    return phases;
  }

  /** The top-level variables and arrays of them, in the order of declaration. */
  public Map<String, Object> variables() {
    return variables;
  }

  /** What a solution shows: the names in {@code output}, or else every top-level variable. */
  public Map<String, Object> shown() {
    return outputs.isEmpty() ? variables : outputs;
  }

  /** The values of the bare expressions of a REPL entry. */
  public List<Object> printed() {
    return printed;
  }

  // Emitted code calls the rest.

  public @Nullable Object parameter(String name, String type, boolean required) {
    Object value = parameters.lookUp(name, type);
    if (value == null && required) {
      throw new IdxException(
          "the parameter "
              + name
              + " has no value; give it one with -D "
              + name
              + "=... or in a --data file");
    }
    return value;
  }

  /** Keeps the value of a top-level symbol for later entries, under a key unique to the symbol. */
  public void define(String key, Object value) {
    values.put(key, value);
  }

  public Object valueOf(String key) {
    Problem owner = this;
    while (!owner.values.containsKey(key)) {
      owner = Objects.requireNonNull(owner.earlier, key);
    }
    return Objects.requireNonNull(owner.values.get(key));
  }

  public void declare(String name, Object value) {
    variables.put(name, value);
  }

  public void output(String name, Object value) {
    outputs.put(name, value);
  }

  public void print(Object value) {
    printed.add(value);
  }

  public void satisfy() {
    goal = Goal.SATISFY;
  }

  public void optimize(IntVar target, boolean maximize) {
    goal = maximize ? Goal.MAXIMIZE : Goal.MINIMIZE;
    objective = target;
  }

  public void search(Object searched, String variableChoice, String valueChoice) {
    phases.add(new Phase(List.of(Variables.flatten(searched)), variableChoice, valueChoice));
  }
}
