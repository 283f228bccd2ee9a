package dev.dovetail.examples.lox.core;

import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Parses a whole script, prepares it, and only then runs it. */
@Trait
public abstract class Interpreter<E, S extends Execute>
    implements Language, Grammar<E, S>, Passes<S> {
  // Only the part that a script uses is ever backed by memory.
  private static final long STACK_BYTES = 512L << 20;
  private static final String TOO_DEEP = "The code is nested too deeply.";

  @Override
  public Outcome run(String source) {
    return CompletableFuture.supplyAsync(
            () -> interpret(source), task -> new Thread(null, task, "lox", STACK_BYTES).start())
        .join();
  }

  @Override
  public Unit<S> prepare(Unit<S> unit, Problems problems) {
    return unit;
  }

  private Outcome interpret(String source) {
    Problems problems = new Problems();
    tokens(new Tokens(source, vocabulary(), problems));
    List<Unit<S>> units = parse();
    if (problems.messages().isEmpty()) {
      units.replaceAll(unit -> tryToPrepare(unit, problems));
    }
    return problems.messages().isEmpty() ? execute(units) : Outcome.refused(problems);
  }

  private List<Unit<S>> parse() {
    List<Unit<S>> units = new ArrayList<>();
    try {
      while (!tokens().at(Kind.END)) {
        int line = tokens().peek().line();
        tokens()
            .recovering(this::declaration)
            .ifPresent(statement -> units.add(new Unit<>(line, statement, 0)));
      }
    } catch (StackOverflowError e) {
      tokens().report(TOO_DEEP);
    }
    return units;
  }

  private Unit<S> tryToPrepare(Unit<S> unit, Problems problems) {
    try {
      return prepare(unit, problems);
    } catch (StackOverflowError e) {
      problems.report(unit.line(), "", TOO_DEEP);
      return unit;
    }
  }

  private Outcome execute(List<Unit<S>> units) {
    for (Unit<S> unit : units) {
      try {
        unit.statement().execute(new Frame(unit.slots(), 0));
      } catch (RunError e) {
        return Outcome.failed(e.line(), String.valueOf(e.getMessage()));
      } catch (StackOverflowError e) {
        return Outcome.failed(unit.line(), TOO_DEEP);
      } catch (OutOfMemoryError e) {
        return Outcome.failed(unit.line(), "Out of memory.");
      }
    }
    return Outcome.SUCCESS;
  }
}
