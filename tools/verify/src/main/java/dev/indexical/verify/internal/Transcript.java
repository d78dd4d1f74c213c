package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import dev.indexical.Model;
import dev.indexical.internal.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes a trial as entries for the REPL, with the variables named after the parameters. */
final class Transcript {
  private final Subject subject;
  private final Call call;
  private final Map<Integer, String> names = new HashMap<>();

  /** Names that differ by their {@code suffix} can be pasted into one session. */
  Transcript(Subject subject, Call call, String suffix) {
    this.subject = subject;
    this.call = call;
    for (int i = 0; i < call.arguments().size(); i++) {
      name(call.arguments().get(i), subject.signature().parameters().get(i).name(), suffix);
    }
    if (call.form().hasBoolean()) {
      name(new Value.Variable(call.truth()), "b", suffix);
    }
  }

  /** The entries that declare and post a trial. */
  static String posting(Subject subject, Trial trial) {
    return new Transcript(subject, trial.call(), "").posting(trial.domains());
  }

  private void name(Value value, String stem, String suffix) {
    if (value instanceof Value.Array array) {
      String joint = Character.isDigit(stem.charAt(stem.length() - 1)) ? "_" : "";
      for (int i = 0; i < array.elements().size(); i++) {
        name(array.elements().get(i), stem + joint + i, suffix);
      }
    } else if (value instanceof Value.Variable variable && !names.containsKey(variable.number())) {
      String name = stem;
      while (names.containsValue(name + suffix)) {
        name += "_";
      }
      names.put(variable.number(), name + suffix);
    }
  }

  String nameOf(int variable) {
    return Objects.requireNonNull(names.get(variable));
  }

  String posting(Domains domains) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < domains.count(); i++) {
      out.append("var ").append(nameOf(i)).append(" in ").append(source(domains.get(i)));
      out.append(";\n");
    }
    out.append(
        switch (call.form()) {
          case PLAIN -> "";
          case NEGATED -> "not ";
          case REIFIED -> nameOf(call.truth()) + " <-> ";
          case IMPLIED -> nameOf(call.truth()) + " -> ";
        });
    return out + subject.signature().name() + "(" + list(call.arguments()) + ");\n";
  }

  /** Runs all steps but the last, to learn which of them fail and so need no undoing. */
  String steps(Trial trial) {
    StringBuilder out = new StringBuilder();
    Posting posting = new Posting(subject, call, trial.domains(), new Model(), new Tally());
    for (int i = 0; i < trial.steps().size(); i++) {
      Trial.Step step = trial.steps().get(i);
      out.append(":undo\n".repeat(Math.max(0, posting.model.depth() - step.depth())));
      posting.backtrackTo(step.depth());
      StringJoiner entry = new StringJoiner(" ");
      for (Trial.Cut cut : step.cuts()) {
        IntSet kept = Sets.intersection(cut.kept(), trial.domains().get(cut.variable()));
        entry.add(nameOf(cut.variable()) + " in " + source(kept) + ";");
      }
      boolean fails = i < trial.steps().size() - 1 && posting.narrow(step.cuts()).isFailed();
      out.append(entry).append(fails ? " // fails\n" : "\n");
    }
    return out.toString();
  }

  /** The domains as {@code idx run} prints them, on one line. */
  String state(Domains domains) {
    if (domains.isFailed()) {
      return "failure";
    }
    StringJoiner out = new StringJoiner(", ").setEmptyValue("success");
    for (int i = 0; i < domains.count(); i++) {
      IntSet set = domains.get(i);
      out.add(nameOf(i) + (set.min() == set.max() ? " = " + set.min() : " in " + set));
    }
    return out.toString();
  }

  private String list(List<Value> values) {
    StringJoiner out = new StringJoiner(", ");
    for (Value value : values) {
      if (value instanceof Value.Array array) {
        out.add("[" + list(array.elements()) + "]");
      } else if (value instanceof Value.Variable variable) {
        out.add(nameOf(variable.number()));
      } else {
        Object literal = ((Value.Literal) value).value();
        out.add(literal instanceof IntSet set ? source(set) : Values.show(literal));
      }
    }
    return out.toString();
  }

  private static String source(IntSet set) {
    StringJoiner parts = new StringJoiner(" | ").setEmptyValue("{}");
    StringJoiner singles = new StringJoiner(", ", "{", "}").setEmptyValue("");
    for (int range = 0; range < set.rangeCount(); range++) {
      if (set.rangeMin(range) == set.rangeMax(range)) {
        singles.add(Long.toString(set.rangeMin(range)));
      } else {
        parts.add(IntSet.range(set.rangeMin(range), set.rangeMax(range)).toString());
      }
    }
    return (singles.length() == 0 ? parts : parts.add(singles.toString())).toString();
  }
}
