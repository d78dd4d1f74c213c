package dev.indexical.spark;

/** A fault of the model that an executor met. The message is the complete report. */
final class TaskFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  TaskFault(String report) {
    super(report);
  }
}
