package dev.dovetail.benchmarks.lox;

import java.util.List;

/** The baseline's expressions. */
interface Expression {
  <R> R accept(Visitor<R> visitor);

  interface Visitor<R> {
    R literal(Literal node);

    R unary(Unary node);

    R binary(Binary node);

    R logical(Logical node);

    R variable(Variable node);

    R assign(Assign node);

    R call(Call node);

    R get(Get node);

    R put(Put node);

    R superGet(SuperGet node);
  }

  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    UNEQUAL
  }

  record Literal(Object value) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  record Unary(boolean not, Expression operand) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unary(this);
    }
  }

  record Binary(Expression left, Operator operator, Expression right) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }
  }

  record Logical(Expression left, boolean or, Expression right) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.logical(this);
    }
  }

  record Variable(String name, int hops) implements Expression {
    static final int GLOBAL = -1;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  record Assign(Variable target, Expression value) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.assign(this);
    }
  }

  record Call(Expression callee, List<Expression> arguments) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  record Get(Expression object, String name) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.get(this);
    }
  }

  record Put(Expression object, String name, Expression value) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.put(this);
    }
  }

  record SuperGet(Variable parent, Variable receiver, String name) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.superGet(this);
    }
  }
}
