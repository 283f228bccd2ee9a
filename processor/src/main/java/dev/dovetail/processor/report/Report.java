package dev.dovetail.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.processor.plan.Finding;
import dev.dovetail.processor.plan.Plan;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.read.Vantage;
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
      MirrorClass host,
      QualifiedName generated,
      JavaModel java,
      Optional<Plan> plan,
      List<Finding> findings) {
    List<Notice> notices = findings.stream().map(Report::notice).toList();
    Page page =
        plan.map(found -> planned(host, generated, java, found, notices))
            .orElseGet(() -> unplanned(host, generated, notices));
    return PageWriter.write(page).getBytes(UTF_8);
  }

  private static Page planned(
      MirrorClass host, QualifiedName generated, JavaModel java, Plan plan, List<Notice> notices) {
    Vantage vantage = new Vantage(host);
    Calculus calculus = new Calculus(java, vantage::canCall);
    Goal goal = new Goal(plan, java);
    Givers givers = new Givers(plan);
    Failures failures = new Failures(plan, calculus, givers);
    Grids grids = new Grids(plan, calculus, goal, givers, failures);
    MemberRows members = new MemberRows(plan, goal, givers, failures);
    return new Page(
        host.name().inPackage(),
        generated.toString(),
        true,
        notices,
        PartRows.of(plan),
        grids.all(),
        members.methods(grids::shows),
        members.needs(),
        Changes.of(plan, goal, givers, failures, vantage));
  }

  private static Page unplanned(MirrorClass host, QualifiedName generated, List<Notice> notices) {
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
