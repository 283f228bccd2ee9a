package dev.dovetail.examples.lox.breaks;

import dev.dovetail.Compose;
import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.control.Control;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Jump;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.Vocabulary;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Scopes;
import org.jspecify.annotations.Nullable;

/** The statement, and layers on the loop of another feature. */
@Trait
@Compose({
  WithBreaks.Parse.class,
  WithBreaks.ResolveBreak.class,
  WithBreaks.ResolveLoop.class,
  WithBreaks.ExecuteBreak.class,
  WithBreaks.ExecuteLoop.class
})
public interface WithBreaks<E, S> extends Grammar<E, S>, Breaks<S> {
  /** The jump, which also marks the loops that it may leave. */
  enum Break implements Jump {
    LOOP
  }

  @Trait
  abstract class Parse<E, S> implements Grammar<E, S> {
    @Self
    protected abstract Breaks<S> make();

    @Super("vocabulary")
    protected abstract Vocabulary otherWords();

    @Super("statement")
    protected abstract S otherStatement();

    @Override
    public Vocabulary vocabulary() {
      return otherWords().withOpeners("break");
    }

    @Override
    public S statement() {
      if (!tokens().take("break")) {
        return otherStatement();
      }
      Name keyword = tokens().taken();
      tokens().expect(";", "after 'break'");
      return make().breakOut(keyword);
    }
  }

  @Operation(of = Resolve.class, over = Breaks.class)
  class ResolveBreak {
    public void breakOut(Name keyword, Scopes scopes) {
      if (scopes.enclosing(Break.class).isEmpty()) {
        scopes.report(keyword, "There is no loop to break out of.");
      }
    }
  }

  @Operation(of = Resolve.class, over = Control.class)
  class ResolveLoop {
    public void loop(@Super Resolve below, Resolve condition, Resolve body, Scopes scopes) {
      scopes.inside(Break.LOOP, () -> below.resolve(scopes));
    }
  }

  @Operation(of = Execute.class, over = Breaks.class)
  class ExecuteBreak {
    public Jump breakOut(Name keyword, Frame frame) {
      return Break.LOOP;
    }
  }

  @Operation(of = Execute.class, over = Control.class)
  class ExecuteLoop {
    public @Nullable Jump loop(
        @Super Execute below, Evaluate condition, Execute body, Frame frame) {
      Jump jump = below.execute(frame);
      return jump == Break.LOOP ? null : jump;
    }
  }
}
