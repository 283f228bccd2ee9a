package dev.dovetail.processor.report;

import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.report.Page.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists the dispatch branches and the nested methods below one derived method, up to a bound. */
final class Steps {
  private static final int MOST_DEPTH = 6;

  private final DerivedClasses derivedClasses;
  private final Contributors contributors;
  private final int most;
  private final List<Step> found = new ArrayList<>();
  private final Set<Integer> openClasses = new HashSet<>();
  private boolean cutShort;

  Steps(DerivedClasses derivedClasses, Contributors contributors, int most) {
    this.derivedClasses = derivedClasses;
    this.contributors = contributors;
    this.most = most;
  }

  List<Step> found() {
    return List.copyOf(found);
  }

  boolean isCutShort() {
    return cutShort;
  }

  /** Adds the steps below the method, and returns the answer for the method itself. */
  Answer trace(Method goal, Body body) {
    below(goal, goal.parameterTypes(), body, Contributors.Holdings.NONE, 1);
    return answer(goal, body, Contributors.Holdings.NONE);
  }

  private Answer answer(Method goal, Body body, Contributors.Holdings held) {
    if (body instanceof Body.Kept) {
      return Answer.saying("inherited from " + goal.owner().name().simple());
    }
    Answer answer = Answer.from(contributors.of(body, held));
    if (!(body instanceof Body.Invoke invoke)) {
      return answer.brief().noting("chosen at run time");
    } else if (invoke.result() instanceof Value.Nested made) {
      return answer.brief().noting(describe(made));
    }
    boolean differs =
        invoke.forwards() && !invoke.calls().get(0).method().head().equals(goal.head());
    return differs ? answer : answer.brief();
  }

  private String describe(Value.Nested made) {
    if (openClasses.contains(made.classId())) {
      return "and so on, as above";
    }
    return switch (derivedClasses.get(made.classId()).form()) {
      case VIEW -> "a view of the merge";
      case RESULTS -> made.held().size() > 1 ? "results merged" : "seen as " + made.type();
      case NODE -> "";
    };
  }

  private void below(
      Method goal, List<JavaType> arguments, Body body, Contributors.Holdings held, int depth) {
    if (body instanceof Body.Invoke invoke) {
      inside(invoke.result(), invoke, held, depth);
    } else if (body instanceof Body.Dispatch dispatch) {
      for (Body.Branch branch : dispatch.branches()) {
        List<JavaType> narrowed = new ArrayList<>(arguments);
        narrowed.set(dispatch.parameter(), branch.type());
        if (branch.body() instanceof Body.Dispatch) {
          below(goal, narrowed, branch.body(), held, depth);
        } else if (hasRoom(depth)) {
          String label = "case (" + JavaType.spell(narrowed) + ")";
          found.add(new Step(depth, label, answer(goal, branch.body(), held)));
          below(goal, narrowed, branch.body(), held, depth + 1);
        }
      }
    }
  }

  private void inside(Value value, Body.Invoke invoke, Contributors.Holdings held, int depth) {
    if (value instanceof Value.Packed packed) {
      List<String> names = packed.type().declaration().componentNames();
      for (int i = 0; i < names.size() && hasRoom(depth); i++) {
        Value component = packed.components().get(i);
        Answer answer = Answer.from(contributors.of(component, invoke, held)).brief();
        found.add(new Step(depth, "." + names.get(i) + "()", answer));
        inside(component, invoke, held, depth + 1);
      }
    } else if (value instanceof Value.Nested made && openClasses.add(made.classId())) {
      Contributors.Holdings inner = contributors.inside(made, invoke, held);
      for (Implementation method : derivedClasses.get(made.classId()).methods()) {
        if (!hasRoom(depth)) {
          break;
        }
        Method goal = method.goal();
        found.add(
            new Step(
                depth,
                "." + goal.head() + (method.isHelper() ? ", further below" : ""),
                answer(goal, method.body(), inner)));
        below(goal, goal.parameterTypes(), method.body(), inner, depth + 1);
      }
      openClasses.remove(made.classId());
    }
  }

  private boolean hasRoom(int depth) {
    boolean room = depth <= MOST_DEPTH && found.size() < most;
    cutShort |= !room;
    return room;
  }
}
