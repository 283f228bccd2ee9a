package dev.dovetail.benchmarks.calls;

/** The four sequences, as Dovetail composes them and as Lombok delegates to them. */
final class Sequences {
  private Sequences() {}

  static class Up implements Sequence {
    private int last;

    @Override
    public int next() {
      return last += 1;
    }
  }

  static class Down implements Sequence {
    private int last;

    @Override
    public int next() {
      return last -= 1;
    }
  }

  static class Even implements Sequence {
    private int last;

    @Override
    public int next() {
      return last += 2;
    }
  }

  static class Toggle implements Sequence {
    private int last;

    @Override
    public int next() {
      return last ^= 1;
    }
  }
}
