package dev.dovetail.examples.lox.variables;

import dev.dovetail.examples.lox.core.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The shape of the frames of one piece of code. Its parameters take the first slots. */
public final class Layout {
  private final int size;
  private final Slot[] sharedParameters;
  private final int[] outerSlots;
  private final int[] innerSlots;

  /** {@code captures} maps slots of the enclosing frame to those that get their cells. */
  Layout(int size, List<Slot> parameters, Map<Slot, Slot> captures) {
    this.size = size;
    this.sharedParameters = parameters.stream().filter(Slot::isInCell).toArray(Slot[]::new);
    this.outerSlots = captures.keySet().stream().mapToInt(Slot::index).toArray();
    this.innerSlots = captures.values().stream().mapToInt(Slot::index).toArray();
  }

  public int size() {
    return size;
  }

  /** The cells that the code uses, from the frame where it is declared. */
  public Object[] capture(Frame outer) {
    Object[] cells = new Object[outerSlots.length];
    Arrays.setAll(cells, i -> outer.get(outerSlots[i]));
    return cells;
  }

  /** Completes a frame that holds the arguments. */
  public void enter(Frame frame, Object[] cells) {
    for (int i = 0; i < cells.length; i++) {
      frame.set(innerSlots[i], cells[i]);
    }
    for (Slot parameter : sharedParameters) {
      Object argument = frame.get(parameter.index());
      parameter.renew(frame);
      parameter.write(frame, argument);
    }
  }
}
