package dev.indexical.compiler.internal.api;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.printer.DefaultPrettyPrinter;
import com.github.javaparser.printer.configuration.DefaultConfigurationOption;
import com.github.javaparser.printer.configuration.DefaultPrinterConfiguration;
import com.github.javaparser.printer.configuration.DefaultPrinterConfiguration.ConfigOption;
import com.github.javaparser.printer.configuration.PrinterConfiguration;
import dev.indexical.Constraint;
import dev.indexical.Model;
import dev.indexical.compiler.internal.api.ApiClass.Slot;
import dev.indexical.internal.Arguments;
import dev.indexical.internal.JarFormat;
import dev.indexical.internal.ModelInstance;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.search.Search;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes an {@link ApiClass} as documented Java source. */
public final class ApiSource {
  private final ApiClass api;
  private final CompilationUnit unit = new CompilationUnit();
  private final ClassOrInterfaceDeclaration declared;

  private ApiSource(ApiClass api) {
    this.api = api;
    this.declared = unit.addClass(api.simpleName(), Keyword.PUBLIC, Keyword.FINAL);
  }

  public static String write(ApiClass api) {
    for (String part : api.packageName().split("\\.", -1)) {
      if (JavaNames.isKeyword(part)) {
        String reason = "Java source cannot name the package " + api.packageName();
        throw new CompileException(
            Diagnostic.in(api.file(), reason).withRepair("'" + part + "' is a keyword in Java"));
      }
    }
    return new ApiSource(api).write();
  }

  private String write() {
    if (!api.packageName().isEmpty()) {
      unit.setPackageDeclaration(api.packageName());
    }
    ApiClass.ModelPart model = api.model();
    String offers = model == null ? "The constraints of " : "The model and the constraints of ";
    declared.setJavadocComment(offers + javadoc(api.file()) + ".");
    if (model == null) {
      declared.addConstructor(Keyword.PRIVATE);
    } else {
      modelPart(model);
    }
    api.factories().forEach(this::factory);
    PrinterConfiguration style =
        new DefaultPrinterConfiguration()
            .addOption(new DefaultConfigurationOption(ConfigOption.END_OF_LINE_CHARACTER, "\n"))
            .addOption(new DefaultConfigurationOption(ConfigOption.ORDER_IMPORTS, true));
    return new DefaultPrettyPrinter(style).print(unit);
  }

  private void factory(ApiClass.Factory factory) {
    Signature constraint = factory.constraint();
    MethodDeclaration method =
        declared.addMethod(factory.javaName(), Keyword.PUBLIC, Keyword.STATIC);
    method.setType(type(Constraint.class));
    addParameters(method, factory.parameters());
    Expression made =
        create(emitted(constraint.className()), each(factory.parameters(), this::owned));
    method.setBody(checkedBody().addStatement(new ReturnStmt(made)));

    String written =
        constraint.parameters().stream()
            .map(parameter -> parameter.type() + " " + parameter.name())
            .collect(Collectors.joining(", ", constraint.name() + "(", ")"));
    String text = javadoc(constraint.documentation()).strip().replace("\n\n", "\n\n<p>");
    method.setJavadocComment(
        (text.isEmpty() ? "" : text + "\n\n<p>")
            + "This is <code>"
            + javadoc(written)
            + "</code>."
            + (constraint.reifiable() ? "" : " It declares variables, so it cannot be reified."));
  }

  private void modelPart(ApiClass.ModelPart model) {
    declared.addField(
        type(ModelInstance.class), ApiClass.INSTANCE_FIELD, Keyword.PRIVATE, Keyword.FINAL);
    for (Slot field : model.fields()) {
      declared
          .addField(type(field.type()), field.javaName(), Keyword.PUBLIC, Keyword.FINAL)
          .setJavadocComment("The model's <code>" + javadoc(field.name()) + "</code>.");
    }
    model.constructors().forEach(parameters -> constructor(model, parameters));
    delegate("model", Model.class, "The model, on which further constraints may be posted.");
    delegate("search", Search.class, "A new search that does what the solve statement says.");
  }

  private void constructor(ApiClass.ModelPart model, List<Slot> parameters) {
    ConstructorDeclaration constructor = declared.addConstructor(Keyword.PUBLIC);
    constructor.setJavadocComment("Builds the model. A parameter not given has its default.");
    addParameters(constructor, parameters);
    NodeList<Expression> arguments =
        NodeList.nodeList(
            create(emitted(model.scriptClass()), new NodeList<>()),
            array(String.class, each(parameters, slot -> text(slot.name()))),
            array(Object.class, each(parameters, this::owned)));
    BlockStmt body = checkedBody();
    body.addStatement(
        assign(ApiClass.INSTANCE_FIELD, create(classType(ModelInstance.class), arguments)));
    for (Slot field : model.fields()) {
      Expression found = onInstance("variable").addArgument(text(field.name()));
      body.addStatement(assign(field.javaName(), new CastExpr(type(field.type()), found)));
    }
    constructor.setBody(body);
  }

  private void delegate(String name, Class<?> result, String documentation) {
    declared
        .addMethod(name, Keyword.PUBLIC)
        .setType(type(result))
        .setBody(new BlockStmt().addStatement(new ReturnStmt(onInstance(name))))
        .setJavadocComment(documentation);
  }

  private void addParameters(CallableDeclaration<?> callable, List<Slot> parameters) {
    parameters.forEach(slot -> callable.addParameter(type(slot.type()), slot.javaName()));
  }

  private BlockStmt checkedBody() {
    return new BlockStmt()
        .addStatement(
            onClass(JarFormat.class, "require")
                .addArgument(new IntegerLiteralExpr(Integer.toString(JarFormat.VERSION)))
                .addArgument(text(api.binaryName())));
  }

  private Expression owned(Slot slot) {
    Expression value = new NameExpr(slot.javaName());
    if (slot.type().isPrimitive()) {
      return value;
    }
    Expression copy =
        onClass(Arguments.class, "own").addArgument(value).addArgument(text(slot.javaName()));
    return new CastExpr(type(slot.canonicalType()), copy);
  }

  private MethodCallExpr onClass(Class<?> owner, String method) {
    return new MethodCallExpr(new TypeExpr(classType(owner)), method);
  }

  private static MethodCallExpr onInstance(String method) {
    return new MethodCallExpr(new NameExpr(ApiClass.INSTANCE_FIELD), method);
  }

  private static Expression assign(String field, Expression value) {
    return new AssignExpr(
        new FieldAccessExpr(new ThisExpr(), field), value, AssignExpr.Operator.ASSIGN);
  }

  private static Expression create(ClassOrInterfaceType type, NodeList<Expression> arguments) {
    return new ObjectCreationExpr(null, type, arguments);
  }

  private Expression array(Class<?> elementType, NodeList<Expression> elements) {
    return new ArrayCreationExpr(
        type(elementType),
        NodeList.nodeList(new ArrayCreationLevel()),
        new ArrayInitializerExpr(elements));
  }

  private static NodeList<Expression> each(List<Slot> slots, Function<Slot, Expression> make) {
    return new NodeList<>(slots.stream().map(make).toList());
  }

  private static Expression text(String value) {
    return new StringLiteralExpr().setString(value);
  }

  private Type type(Class<?> type) {
    if (type.isArray()) {
      return new ArrayType(type(type.getComponentType()));
    }
    if (type.isPrimitive()) {
      return new PrimitiveType(PrimitiveType.Primitive.byTypeName(type.getName()).orElseThrow());
    }
    return classType(type);
  }

  /** An imported simple name, unless the class being written has that name itself. */
  private ClassOrInterfaceType classType(Class<?> type) {
    if (type.getSimpleName().equals(api.simpleName())) {
      return new ClassOrInterfaceType(null, type.getName());
    }
    unit.addImport(type);
    return new ClassOrInterfaceType(null, type.getSimpleName());
  }

  private static ClassOrInterfaceType emitted(String binaryName) {
    return new ClassOrInterfaceType(null, binaryName);
  }

  /**
   * Text that stays text in a Javadoc comment. A backslash could start a Unicode escape, an
   * asterisk could end the comment or be taken for its margin, and an at sign could start a tag.
   */
  private static String javadoc(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean marginal = c == '*' && (i == 0 || Character.isWhitespace(text.charAt(i - 1)));
      boolean closes = c == '/' && (i == 0 || text.charAt(i - 1) == '*');
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        default -> {
          if (c == '\\' || c == '@' || marginal || closes) {
            out.append("&#").append((int) c).append(';');
          } else {
            out.append(c != '\n' && Character.isISOControl(c) ? ' ' : c);
          }
        }
      }
    }
    return out.toString();
  }
}
