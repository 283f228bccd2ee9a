package dev.dovetail.benchmarks.lox;

import static dev.dovetail.examples.lox.core.Values.NIL;
import static dev.dovetail.examples.lox.core.Values.isTruthy;

import dev.dovetail.examples.lox.core.Values;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The baseline: a visitor over hash-map scopes. It is spared the usual slow spots: a name knows
 * which scope holds it, names are interned, and {@code return} throws nothing. A statement gives
 * the value that it returns, or null.
 */
final class VisitingInterpreter implements Expression.Visitor<Object>, Statement.Visitor<Object> {
  private final PrintWriter out;
  private final Environment globals = new Environment();
  private Environment scope = globals;

  private interface Callable {
    int arity();

    Object call(VisitingInterpreter interpreter, Object[] arguments);
  }

  private record Function(Statement.Fun code, Environment closure, boolean initializer)
      implements Callable {
    Function bind(Object receiver) {
      Environment bound = new Environment(closure);
      bound.define("this", receiver);
      return new Function(code, bound, initializer);
    }

    @Override
    public int arity() {
      return code.parameters().size();
    }

    @Override
    public Object call(VisitingInterpreter interpreter, Object[] arguments) {
      Environment locals = new Environment(closure);
      for (int i = 0; i < arguments.length; i++) {
        locals.define(code.parameters().get(i), arguments[i]);
      }
      Object result = interpreter.executeIn(locals, code.body());
      return initializer ? closure.get("this") : Objects.requireNonNullElse(result, NIL);
    }
  }

  private record Type(Map<String, Function> methods) implements Callable {
    Function method(String name) {
      return Objects.requireNonNull(methods.get(name), name);
    }

    @Override
    public int arity() {
      Function initializer = methods.get("init");
      return initializer == null ? 0 : initializer.arity();
    }

    @Override
    public Object call(VisitingInterpreter interpreter, Object[] arguments) {
      Instance instance = new Instance(this, new HashMap<>());
      Function initializer = methods.get("init");
      return initializer == null
          ? instance
          : initializer.bind(instance).call(interpreter, arguments);
    }
  }

  private record Instance(Type type, Map<String, Object> fields) {}

  VisitingInterpreter(PrintWriter out) {
    this.out = out;
  }

  @Nullable Object executeAll(List<Statement> statements) {
    for (Statement statement : statements) {
      Object result = statement.accept(this);
      if (result != null) {
        return result;
      }
    }
    return null;
  }

  private @Nullable Object executeIn(Environment inner, List<Statement> statements) {
    Environment outer = scope;
    scope = inner;
    Object result = executeAll(statements);
    scope = outer;
    return result;
  }

  private Environment home(Expression.Variable variable) {
    return variable.hops() == Expression.Variable.GLOBAL ? globals : scope.out(variable.hops());
  }

  @Override
  public Object literal(Expression.Literal node) {
    return node.value();
  }

  @Override
  public Object unary(Expression.Unary node) {
    Object operand = node.operand().accept(this);
    return node.not() ? (Object) !isTruthy(operand) : (Object) (-(double) operand);
  }

  @Override
  public Object binary(Expression.Binary node) {
    Object a = node.left().accept(this);
    Object b = node.right().accept(this);
    return switch (node.operator()) {
      case ADD ->
          a instanceof String text ? text.concat((String) b) : (Object) ((double) a + (double) b);
      case SUBTRACT -> (double) a - (double) b;
      case MULTIPLY -> (double) a * (double) b;
      case DIVIDE -> (double) a / (double) b;
      case LESS -> (double) a < (double) b;
      case AT_MOST -> (double) a <= (double) b;
      case GREATER -> (double) a > (double) b;
      case AT_LEAST -> (double) a >= (double) b;
      case EQUAL -> same(a, b);
      case UNEQUAL -> !same(a, b);
    };
  }

  private static boolean same(Object a, Object b) {
    if (a instanceof Double x && b instanceof Double y) {
      return x.doubleValue() == y.doubleValue();
    }
    return a instanceof Record ? a == b : a.equals(b);
  }

  @Override
  public Object logical(Expression.Logical node) {
    Object left = node.left().accept(this);
    return isTruthy(left) == node.or() ? left : node.right().accept(this);
  }

  @Override
  public Object variable(Expression.Variable node) {
    return home(node).get(node.name());
  }

  @Override
  public Object assign(Expression.Assign node) {
    Object value = node.value().accept(this);
    home(node.target()).assign(node.target().name(), value);
    return value;
  }

  @Override
  public Object call(Expression.Call node) {
    Object callee = node.callee().accept(this);
    Object[] arguments = new Object[node.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = node.arguments().get(i).accept(this);
    }
    if (callee instanceof Callable callable && callable.arity() == arguments.length) {
      return callable.call(this, arguments);
    }
    throw new IllegalStateException("a bad call");
  }

  @Override
  public Object get(Expression.Get node) {
    Instance instance = (Instance) node.object().accept(this);
    Object field = instance.fields().get(node.name());
    return field != null ? field : instance.type().method(node.name()).bind(instance);
  }

  @Override
  public Object put(Expression.Put node) {
    Instance instance = (Instance) node.object().accept(this);
    Object value = node.value().accept(this);
    instance.fields().put(node.name(), value);
    return value;
  }

  @Override
  public Object superGet(Expression.SuperGet node) {
    return ((Type) variable(node.parent())).method(node.name()).bind(variable(node.receiver()));
  }

  @Override
  public @Nullable Object discard(Statement.Discard node) {
    node.value().accept(this);
    return null;
  }

  @Override
  public @Nullable Object print(Statement.Print node) {
    out.println(Values.show(node.value().accept(this)));
    return null;
  }

  @Override
  public @Nullable Object declare(Statement.Var node) {
    scope.define(node.name(), node.value().accept(this));
    return null;
  }

  @Override
  public @Nullable Object block(Statement.Block node) {
    return executeIn(new Environment(scope), node.statements());
  }

  @Override
  public @Nullable Object branch(Statement.If node) {
    Statement taken = isTruthy(node.condition().accept(this)) ? node.then() : node.otherwise();
    return taken == null ? null : taken.accept(this);
  }

  @Override
  public @Nullable Object loop(Statement.While node) {
    while (isTruthy(node.condition().accept(this))) {
      Object result = node.body().accept(this);
      if (result != null) {
        return result;
      }
    }
    return null;
  }

  @Override
  public @Nullable Object function(Statement.Fun node) {
    scope.define(node.name(), new Function(node, scope, false));
    return null;
  }

  @Override
  public Object leave(Statement.Return node) {
    return node.value().accept(this);
  }

  @Override
  public @Nullable Object type(Statement.Type node) {
    Object parent = node.parent().accept(this);
    Map<String, Function> methods =
        new HashMap<>(parent == NIL ? Map.of() : ((Type) parent).methods());
    Environment around = new Environment(scope);
    around.define("super", parent);
    for (Statement.Fun method : node.methods()) {
      methods.put(method.name(), new Function(method, around, method.name().equals("init")));
    }
    scope.define(node.name(), new Type(methods));
    return null;
  }
}
