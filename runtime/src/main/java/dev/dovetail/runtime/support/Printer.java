package dev.dovetail.runtime.support;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints a node into one buffer, with containers and records as they would print themselves. */
final class Printer {
  /** A value whose parts are being printed. Labels, where it has them, stand before its parts. */
  private static final class Opened {
    final Object value;
    final Holders holders;
    final @Nullable Object[] parts;
    final @Nullable Object[] labels;
    final char closing;
    int next;

    Opened(
        Object value,
        Holders holders,
        @Nullable Object[] parts,
        @Nullable Object[] labels,
        char closing) {
      this.value = value;
      this.holders = holders;
      this.parts = parts;
      this.labels = labels;
      this.closing = closing;
    }
  }

  private static final Object[] NO_LABELS = {};

  private final StringBuilder text = new StringBuilder();
  private final Deque<Opened> path = new ArrayDeque<>();

  /** The containers on the path. Only through one of them can a value hold itself. */
  private final Set<Object> containers = Collections.newSetFromMap(new IdentityHashMap<>(2));

  private Printer() {}

  static String print(PrintedNode root) {
    Printer printer = new Printer();
    printer.openNode(root);
    while (!printer.path.isEmpty()) {
      printer.step(printer.path.element());
    }
    return printer.text.toString();
  }

  private void step(Opened top) {
    int index = top.next++;
    if (index == top.parts.length) {
      text.append(top.closing);
      path.pop();
      if (!(top.value instanceof PrintedNode)) {
        containers.remove(top.value);
      }
      return;
    }
    if (index > 0) {
      text.append(", ");
    }
    if (index < top.labels.length) {
      text.append(top.labels[index]).append('=');
    }
    append(top.holders, top.parts[index]);
  }

  private void append(Holders holders, @Nullable Object value) {
    Holder holder = holders.of(value);
    if (value == null) {
      text.append("null");
    } else if (value instanceof PrintedNode node && !node.hasGivenToString$()) {
      openNode(node);
    } else if (holder instanceof RecordHolder record && !record.printsItself()) {
      text.append(record.name()).append('[');
      path.push(
          new Opened(value, holders, record.parts(value), record.components().toArray(), ']'));
    } else if (holder instanceof Container container
        && (container == Container.ARRAY || Container.isOfJdk(value))) {
      openContainer(holders, container, value);
    } else if (value.getClass().isArray()) {
      String wrapped = Arrays.deepToString(new Object[] {value});
      text.append(wrapped, 1, wrapped.length() - 1);
    } else {
      text.append(value);
    }
  }

  private void openNode(PrintedNode node) {
    text.append(node.name$()).append('(');
    path.push(new Opened(node, node.holders$(), node.arguments$(), NO_LABELS, ')'));
  }

  private void openContainer(Holders holders, Container container, Object value) {
    @Nullable Object[] parts = container.parts(value);
    if (container == Container.OPTIONAL && parts.length == 0) {
      text.append(value);
    } else if (!containers.add(value)) {
      text.append("[...]");
    } else if (container == Container.MAP) {
      text.append('{');
      path.push(new Opened(value, holders, parts, ((Map<?, ?>) value).keySet().toArray(), '}'));
    } else {
      text.append(container == Container.OPTIONAL ? "Optional[" : "[");
      path.push(new Opened(value, holders, parts, NO_LABELS, ']'));
    }
  }
}
