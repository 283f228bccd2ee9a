package dev.dovetail.examples.lox.variables;

import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is in scope at one point of a top-level statement. */
public final class Scopes {
  private final Function<String, Slot> globals;
  private final Problems problems;
  private final Map<String, Local> visible = new HashMap<>();
  private final Deque<List<String>> blocks = new ArrayDeque<>();
  private Body body = new Body(null);

  private record Local(Slot slot, Body owner, int depth, @Nullable Local hidden) {}

  /** Code that runs in one frame. */
  private static final class Body {
    final @Nullable Body outer;
    final Map<Slot, Slot> captures = new LinkedHashMap<>();
    final Deque<Object> constructs = new ArrayDeque<>();
    int size;

    Body(@Nullable Body outer) {
      this.outer = outer;
    }

    Slot newSlot() {
      return Slot.local(size++);
    }

    /** A variable of an enclosing frame is handed down through every frame between. */
    Slot reach(Local local) {
      if (local.owner() == this || outer == null) {
        return local.slot();
      }
      Slot there = outer.reach(local);
      there.moveToCell();
      Slot here = captures.computeIfAbsent(there, unused -> newSlot());
      here.moveToCell();
      return here;
    }
  }

  Scopes(Function<String, Slot> globals, Problems problems) {
    this.globals = globals;
    this.problems = problems;
  }

  public void report(Name name, String message) {
    problems.report(name, message);
  }

  public Slot declare(Name name) {
    if (blocks.isEmpty()) {
      return find(name);
    }
    if (depthOf(name.text()) == blocks.size()) {
      report(name, "This scope already has a variable of that name.");
    }
    Slot slot = body.newSlot();
    visible.put(name.text(), new Local(slot, body, blocks.size(), visible.get(name.text())));
    blocks.element().add(name.text());
    return slot;
  }

  /** A name that is no local is a global, which may be declared later. */
  public Slot find(Name name) {
    Local local = visible.get(name.text());
    return local != null ? body.reach(local) : globals.apply(name.text());
  }

  /** How many blocks enclose the declaration of a name: 0 for a global. */
  public int depthOf(String name) {
    Local local = visible.get(name);
    return local == null ? 0 : local.depth();
  }

  public void inBlock(Runnable contents) {
    blocks.push(new ArrayList<>());
    contents.run();
    for (String name : blocks.pop()) {
      visible.computeIfPresent(name, (unused, local) -> local.hidden());
    }
  }

  /** Resolves code that has a frame of its own. */
  public Layout inFrame(List<Name> parameters, Runnable contents) {
    Body outer = body;
    Body inner = new Body(outer);
    List<Slot> slots = new ArrayList<>();
    body = inner;
    inBlock(
        () -> {
          parameters.forEach(parameter -> slots.add(declare(parameter)));
          contents.run();
        });
    body = outer;
    return new Layout(inner.size, slots, inner.captures);
  }

  /** Resolves code inside a construct that it may ask for, as {@code break} asks for a loop. */
  public void inside(Object construct, Runnable contents) {
    body.constructs.push(construct);
    contents.run();
    body.constructs.pop();
  }

  /** The innermost construct of a kind around this point, within the same frame. */
  public <T> Optional<T> enclosing(Class<T> kind) {
    return body.constructs.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  int frameSize() {
    return body.size;
  }
}
