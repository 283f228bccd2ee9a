package dev.dovetail.benchmarks.lox;

import dev.dovetail.benchmarks.lox.Expression.Operator;
import dev.dovetail.examples.lox.core.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The baseline's front end, for correct scripts only. It resolves each name as it meets it. */
final class ResolvingParser {
  private static final Pattern TOKEN =
      Pattern.compile("//.*|\"[^\"]*\"|\\d+(?:\\.\\d+)?|\\w+|[!=<>]=|\\S");
  private static final List<Map<String, Operator>> LEVELS =
      List.of(
          Map.of("==", Operator.EQUAL, "!=", Operator.UNEQUAL),
          Map.of(
              "<",
              Operator.LESS,
              "<=",
              Operator.AT_MOST,
              ">",
              Operator.GREATER,
              ">=",
              Operator.AT_LEAST),
          Map.of("+", Operator.ADD, "-", Operator.SUBTRACT),
          Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE));
  private static final Expression NIL = new Expression.Literal(Values.NIL);

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Deque<Set<String>> scopes = new ArrayDeque<>();

  ResolvingParser(String source) {
    TOKEN
        .matcher(source)
        .results()
        .map(MatchResult::group)
        .filter(text -> !text.startsWith("//"))
        .map(String::intern)
        .forEach(tokens::add);
  }

  List<Statement> script() {
    List<Statement> statements = new ArrayList<>();
    while (!tokens.isEmpty() && !take("}")) {
      statements.add(statement());
    }
    return statements;
  }

  private Statement statement() {
    String first = tokens.pop();
    return switch (first) {
      case "var" -> new Statement.Var(declare(), before(";", take("=") ? expression() : NIL));
      case "fun" -> function(declare());
      case "class" -> type(declare());
      case "print" -> new Statement.Print(before(";", expression()));
      case "return" -> new Statement.Return(take(";") ? NIL : before(";", expression()));
      case "if" -> new Statement.If(condition(), statement(), take("else") ? statement() : null);
      case "while" -> new Statement.While(condition(), statement());
      case "for" -> scoped(Set.of(), this::forLoop);
      case "{" -> scoped(Set.of(), () -> new Statement.Block(script()));
      default -> {
        tokens.push(first);
        yield new Statement.Discard(before(";", expression()));
      }
    };
  }

  private Statement forLoop() {
    expect("(");
    Statement first = take(";") ? new Statement.Discard(NIL) : statement();
    Expression condition = take(";") ? new Expression.Literal(true) : before(";", expression());
    Statement body =
        scoped(
            Set.of(),
            () -> {
              Statement step = new Statement.Discard(take(")") ? NIL : before(")", expression()));
              return new Statement.Block(List.of(statement(), step));
            });
    return new Statement.Block(List.of(first, new Statement.While(condition, body)));
  }

  private Statement.Fun function(String name) {
    expect("(");
    List<String> parameters = list(tokens::pop);
    expect("{");
    return new Statement.Fun(name, parameters, scoped(Set.copyOf(parameters), this::script));
  }

  private Statement type(String name) {
    Expression parent = take("<") ? variable(tokens.pop()) : NIL;
    expect("{");
    List<Statement.Fun> methods = new ArrayList<>();
    while (!take("}")) {
      methods.add(
          scoped(Set.of("super"), () -> scoped(Set.of("this"), () -> function(tokens.pop()))));
    }
    return new Statement.Type(name, parent, methods);
  }

  private Expression condition() {
    expect("(");
    return before(")", expression());
  }

  private Expression expression() {
    Expression left = logical("or", () -> logical("and", () -> binary(0)));
    if (!take("=")) {
      return left;
    }
    return left instanceof Expression.Get get
        ? new Expression.Put(get.object(), get.name(), expression())
        : new Expression.Assign((Expression.Variable) left, expression());
  }

  private Expression logical(String word, Supplier<Expression> operand) {
    Expression left = operand.get();
    while (take(word)) {
      left = new Expression.Logical(left, word.equals("or"), operand.get());
    }
    return left;
  }

  private Expression binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Expression left = binary(level + 1);
    for (Operator operator; (operator = LEVELS.get(level).get(tokens.element())) != null; ) {
      tokens.pop();
      left = new Expression.Binary(left, operator, binary(level + 1));
    }
    return left;
  }

  private Expression unary() {
    boolean not = take("!");
    if (not || take("-")) {
      return new Expression.Unary(not, unary());
    }
    Expression left = primary(tokens.pop());
    while (true) {
      if (take("(")) {
        left = new Expression.Call(left, list(this::expression));
      } else if (take(".")) {
        left = new Expression.Get(left, tokens.pop());
      } else {
        return left;
      }
    }
  }

  private Expression primary(String token) {
    if (token.startsWith("\"")) {
      return new Expression.Literal(token.substring(1, token.length() - 1));
    }
    return switch (token) {
      case "true", "false" -> new Expression.Literal(Boolean.valueOf(token));
      case "nil" -> NIL;
      case "(" -> before(")", expression());
      case "super" ->
          new Expression.SuperGet(variable("super"), before(".", variable("this")), tokens.pop());
      default ->
          Character.isDigit(token.charAt(0))
              ? new Expression.Literal(Double.valueOf(token))
              : variable(token);
    };
  }

  private Expression.Variable variable(String name) {
    int hops = 0;
    for (Set<String> scope : scopes) {
      if (scope.contains(name)) {
        return new Expression.Variable(name, hops);
      }
      hops++;
    }
    return new Expression.Variable(name, Expression.Variable.GLOBAL);
  }

  private String declare() {
    String name = tokens.pop();
    if (!scopes.isEmpty()) {
      scopes.element().add(name);
    }
    return name;
  }

  private <T> T scoped(Set<String> names, Supplier<T> contents) {
    scopes.push(new HashSet<>(names));
    T result = contents.get();
    scopes.pop();
    return result;
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (!take(")")) {
      items.add(item.get());
      take(",");
    }
    return items;
  }

  private <T> T before(String closer, T parsed) {
    expect(closer);
    return parsed;
  }

  private void expect(String text) {
    if (!take(text)) {
      throw new IllegalArgumentException("expected " + text + " at " + tokens.peek());
    }
  }

  private boolean take(String text) {
    boolean found = text.equals(tokens.peek());
    if (found) {
      tokens.pop();
    }
    return found;
  }
}
