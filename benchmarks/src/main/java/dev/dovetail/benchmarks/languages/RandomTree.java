package dev.dovetail.benchmarks.languages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded tree. Among the constructors of one arity the nth most common is 1/n as likely as the
 * first, and the common ones stand anywhere in the signature.
 */
public final class RandomTree {
  private static final long SEED = 1;
  private static final int ONE_UNARY_IN = 4;

  private final Random random = new Random(SEED);
  private final List<List<Constructor>> commonFirst = new ArrayList<>();
  private final IntStream.Builder code = IntStream.builder();
  private int nodes;

  private RandomTree(int constructors, int leaves) {
    for (int arity = 0; arity < Constructor.ARITIES; arity++) {
      commonFirst.add(new ArrayList<>());
    }
    Constructor.first(constructors).forEach(each -> commonFirst.get(each.arity()).add(each));
    commonFirst.forEach(ofOneArity -> Collections.shuffle(ofOneArity, random));
    grow(leaves);
  }

  /** The constructors' indices in prefix order, with each leaf's value after it. */
  static int[] code(int constructors, int leaves) {
    return new RandomTree(constructors, leaves).code.build().toArray();
  }

  public static int nodes(int constructors, int leaves) {
    return new RandomTree(constructors, leaves).nodes;
  }

  private void grow(int leaves) {
    nodes++;
    if (random.nextInt(ONE_UNARY_IN) == 0) {
      code.add(pick(1));
      grow(leaves);
    } else if (leaves == 1) {
      code.add(pick(0)).add(random.nextInt(100));
    } else {
      code.add(pick(2));
      int left = random.nextInt(1, leaves);
      grow(left);
      grow(leaves - left);
    }
  }

  private int pick(int arity) {
    List<Constructor> choices = commonFirst.get(arity);
    while (true) {
      int rank = random.nextInt(choices.size());
      if (random.nextInt(rank + 1) == 0) {
        return choices.get(rank).index();
      }
    }
  }
}
