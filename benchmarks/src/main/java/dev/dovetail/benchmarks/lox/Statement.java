package dev.dovetail.benchmarks.lox;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The baseline's statements. */
interface Statement {
  <R> @Nullable R accept(Visitor<R> visitor);

  interface Visitor<R> {
    @Nullable R discard(Discard node);

    @Nullable R print(Print node);

    @Nullable R declare(Var node);

    @Nullable R block(Block node);

    @Nullable R branch(If node);

    @Nullable R loop(While node);

    @Nullable R function(Fun node);

    @Nullable R leave(Return node);

    @Nullable R type(Type node);
  }

  record Discard(Expression value) implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.discard(this);
    }
  }

  record Print(Expression value) implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.print(this);
    }
  }

  record Var(String name, Expression value) implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.declare(this);
    }
  }

  record Block(List<Statement> statements) implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.block(this);
    }
  }

  record If(Expression condition, Statement then, @Nullable Statement otherwise)
      implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.branch(this);
    }
  }

  record While(Expression condition, Statement body) implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.loop(this);
    }
  }

  record Fun(String name, List<String> parameters, List<Statement> body) implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.function(this);
    }
  }

  record Return(Expression value) implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.leave(this);
    }
  }

  record Type(String name, Expression parent, List<Fun> methods) implements Statement {

    @Override
    public <R> @Nullable R accept(Visitor<R> visitor) {
      return visitor.type(this);
    }
  }
}
