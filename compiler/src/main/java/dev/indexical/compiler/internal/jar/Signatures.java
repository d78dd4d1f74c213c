package dev.indexical.compiler.internal.jar;

import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Signatures as {@link Rows}: key, name, class, reifiable, documentation, then the parameters. */
public final class Signatures {
  /** The first field of a signature's row. */
  public static final String KEY = "constraint";

  private static final int FIRST_PARAMETER = 4;

  private Signatures() {}

  public static String format(Signature signature) {
    List<String> fields = new ArrayList<>();
    fields.add(KEY);
    fields.add(signature.name());
    fields.add(signature.className());
    fields.add(Boolean.toString(signature.reifiable()));
    fields.add(signature.documentation());
    for (Signature.Parameter parameter : signature.parameters()) {
      fields.add(parameter.name());
      fields.add(parameter.type().toString());
    }
    return Rows.format(fields);
  }

  /** Reads the fields after the key. */
  public static Signature parse(List<String> fields) {
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (int i = FIRST_PARAMETER; i < fields.size(); i += 2) {
      parameters.add(new Signature.Parameter(fields.get(i), type(fields.get(i + 1))));
    }
    boolean reifiable = Boolean.parseBoolean(fields.get(2));
    return new Signature(fields.get(0), parameters, fields.get(1), reifiable, fields.get(3));
  }

  private static Type type(String written) {
    String base = written.replace("[]", "");
    int rank = (written.length() - base.length()) / 2;
    return new Type(Type.Base.valueOf(base.toUpperCase(Locale.ROOT)), rank);
  }
}
