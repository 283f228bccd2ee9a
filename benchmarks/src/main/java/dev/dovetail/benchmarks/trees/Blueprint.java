package dev.dovetail.benchmarks.trees;

import java.util.Random;

/** A seeded random tree in prefix order, from which each contender builds the same tree. */
final class Blueprint {
  private static final byte LIT = 0;
  private static final byte NEG = 1;
  private static final byte ADD = 2;
  private static final byte SUB = 3;
  private static final byte MUL = 4;

  private final byte[] constructors;
  private final int[] values;

  Blueprint(int nodes, long seed) {
    constructors = new byte[nodes];
    values = new int[nodes];
    fill(0, nodes, new Random(seed));
  }

  private void fill(int at, int nodes, Random random) {
    if (nodes == 1) {
      constructors[at] = LIT;
      values[at] = random.nextInt(1000);
    } else if (nodes == 2 || random.nextInt(10) == 0) {
      constructors[at] = NEG;
      fill(at + 1, nodes - 1, random);
    } else {
      constructors[at] = (byte) random.nextInt(ADD, MUL + 1);
      int left = random.nextInt(1, nodes - 1);
      fill(at + 1, left, random);
      fill(at + 1 + left, nodes - 1 - left, random);
    }
  }

  <E> E build(Arithmetic<E> factory) {
    return new Cursor().next(factory);
  }

  private final class Cursor {
    private int position;

    <E> E next(Arithmetic<E> factory) {
      int at = position++;
      return switch (constructors[at]) {
        case LIT -> factory.lit(values[at]);
        case NEG -> factory.neg(next(factory));
        case ADD -> factory.add(next(factory), next(factory));
        case SUB -> factory.sub(next(factory), next(factory));
        default -> factory.mul(next(factory), next(factory));
      };
    }
  }
}
