package dev.indexical.compiler.internal.jar;

import dev.indexical.internal.CompiledModel;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What it takes to run the statements of a file without its source.
 *
 * @param parameters as in {@link CompiledModel}
 */
public record ModelEntry(String file, String scriptClass, Map<String, String> parameters) {
  /** The entry of a program that has statements. */
  public static ModelEntry of(Program program) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (Stmt statement : program.statements()) {
      if (statement instanceof Stmt.Param param) {
        parameters.put(param.symbol().name(), param.symbol().type().toString());
      }
    }
    return new ModelEntry(program.source().name(), program.className(), parameters);
  }

  public CompiledModel load(ClassLoader loader) {
    return CompiledModel.load(loader, scriptClass, parameters);
  }
}
