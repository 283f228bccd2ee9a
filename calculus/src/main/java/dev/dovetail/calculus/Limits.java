package dev.dovetail.calculus;

/** The sizes past which Dovetail reports a fault in place of running on. */
public final class Limits {
  public static final int PARTS = 1_000;
  public static final int DEPTH = 64;
  public static final int BRANCHES = 10_000;

  /** Distinct result types met below one method; growth in several directions ends here. */
  public static final int RESULT_TYPES = 5_000;

  /** Results merged into one; overloads whose results double at each step end here. */
  public static final int MERGED_RESULTS = PARTS;

  /** Names in one type; a type that doubles at each step ends here. */
  public static final int TYPE_SIZE = 2_000;

  private Limits() {}

  /** Thrown inside a relation, and turned into a fault by the caller that knows the method. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String what;

    public Exceeded(String what) {
      super(what, null, false, false);
      this.what = what;
    }

    public String what() {
      return what;
    }

    /** The limit that an ever-growing generic type runs into. */
    public static Exceeded growth() {
      return new Exceeded("has results that nest over " + DEPTH + " deep or grow without end");
    }
  }
}
