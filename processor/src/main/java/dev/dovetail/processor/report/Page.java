package dev.dovetail.processor.report;

import java.util.List;

/**
 * All that a report says, as plain text. It holds nothing of the compiler's.
 *
 * @param isPlanned false where faults stopped the work before any method was derived
 * @param needs what the traits' own calls reach
 */
record Page(
    String name,
    String generatedName,
    boolean isPlanned,
    List<Notice> notices,
    List<PartRow> parts,
    List<Grid> grids,
    List<Member> methods,
    List<Member> needs,
    List<Change> changes) {

  /** A diagnostic, as the compiler prints it. */
  record Notice(boolean isError, String headline, String rest) {}

  /**
   * A part, where a composition lists it.
   *
   * @param order its place in part order; empty for the composition itself
   * @param depth how many composites it lies in
   * @param settings its {@code @Part} method and attributes, or its merge rule
   */
  record PartRow(
      String order,
      int depth,
      String name,
      String nature,
      List<String> settings,
      List<String> parameters) {}

  /**
   * A wanted method and what gives it.
   *
   * @param context for a trait's method, the trait and why it wants it; else empty
   * @param isCutShort whether there are more steps than are shown
   */
  record Member(
      String context, String signature, Answer answer, List<Step> steps, boolean isCutShort) {}

  /** A dispatch branch, or a method of a result, {@code depth} steps below a member. */
  record Step(int depth, String label, Answer answer) {}

  /** The constructors x operations of one sort. */
  record Grid(String sort, List<String> operations, List<GridRow> rows, int omittedRows) {}

  /** A constructor, with a cell for each operation. */
  record GridRow(String constructor, List<Answer> cells) {}

  /** Methods of a part that the composition does not offer as the part does. */
  record Change(String part, List<String> methods, String what, Answer cause) {}

  long errorCount() {
    return notices.stream().filter(Notice::isError).count();
  }
}
