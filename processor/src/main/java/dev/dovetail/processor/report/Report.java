package dev.dovetail.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.processor.declared.Access;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Finding;
import dev.dovetail.processor.report.Page.Notice;
import java.util.List;
import java.util.Optional;

/** Draws one composition: reads its plan into a page, then writes that as HTML. */
public final class Report {
  private Report() {}

  /**
   * The page, in UTF-8.
   *
   * @param generated the name of the composition's class
   * @param plan none where the declarations are at fault
   */
  public static byte[] draw(
      ClassDeclaration host,
      QualifiedName generated,
      JavaModel java,
      Optional<ClassPlan> plan,
      List<Finding> findings) {
    List<Notice> notices = findings.stream().map(Report::notice).toList();
    Page page =
        plan.map(found -> planned(host, generated, java, found, notices))
            .orElseGet(() -> unplanned(host, generated, notices));
    return PageWriter.write(page).getBytes(UTF_8);
  }

  private static Page planned(
      ClassDeclaration host,
      QualifiedName generated,
      JavaModel java,
      ClassPlan plan,
      List<Notice> notices) {
    Access access = host.access();
    Calculus calculus = new Calculus(java, access::canCall);
    Goal goal = new Goal(plan, java);
    Contributors contributors = new Contributors(plan);
    Failures failures = new Failures(plan, calculus, contributors);
    Grids grids = new Grids(plan, calculus, goal, contributors, failures);
    MemberRows members = new MemberRows(plan, goal, contributors, failures);
    return new Page(
        host.name().inPackage(),
        generated.toString(),
        true,
        notices,
        PartRows.of(plan),
        grids.all(),
        members.methods(grids::shows),
        members.needs(),
        Changes.of(plan, goal, contributors, failures, access));
  }

  private static Page unplanned(
      ClassDeclaration host, QualifiedName generated, List<Notice> notices) {
    return new Page(
        host.name().inPackage(),
        generated.toString(),
        false,
        notices,
        PartRows.asWritten(host),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private static Notice notice(Finding finding) {
    String[] pieces = finding.text().split("\n", 2);
    return new Notice(finding.isError(), pieces[0], pieces.length > 1 ? pieces[1] : "");
  }
}
