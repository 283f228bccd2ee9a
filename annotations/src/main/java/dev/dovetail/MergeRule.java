package dev.dovetail;

/**
 * Decides when two parts may both offer a method of one name and arity.
 *
 * <p>Under every rule but {@link #FIRST_WINS}, the order of the parts never changes which method
 * runs.
 *
 * <pre>
 * &#64;Compose(value = {Overrides.class, Defaults.class}, rule = MergeRule.FIRST_WINS)
 * interface Settings {
 *   int port();
 * }
 * </pre>
 */
public enum MergeRule {
  /**
   * Neither method shadows the other. Overloading on parameters, overloading on results and nested
   * composition all pass. This is the default.
   */
  APART,

  /** The results are disjoint, whatever the parameters. */
  DISJOINT,

  /**
   * No value fits both parameter lists, or the parameters are equal and the results are mergeable
   * interfaces.
   */
  MERGEABLE,

  /** Always: in a clash or an ambiguity the earlier part wins. */
  FIRST_WINS
}
