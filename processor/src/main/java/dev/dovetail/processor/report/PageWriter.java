package dev.dovetail.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.report.Answer.Contributor;
import dev.dovetail.processor.report.Answer.Status;
import dev.dovetail.processor.report.Page.Change;
import dev.dovetail.processor.report.Page.Grid;
import dev.dovetail.processor.report.Page.GridRow;
import dev.dovetail.processor.report.Page.Member;
import dev.dovetail.processor.report.Page.Notice;
import dev.dovetail.processor.report.Page.PartRow;
import dev.dovetail.processor.report.Page.Step;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes a page as one HTML document, with its style inside and no script. */
final class PageWriter {
  private static final int MOST_CONTRIBUTORS = 12;

  private record Section(String id, String title, boolean isEmpty, Runnable body) {}

  private final Page page;
  private final Html html = new Html();

  private PageWriter(Page page) {
    this.page = page;
  }

  static String write(Page page) {
    return new PageWriter(page).document();
  }

  private String document() {
    html.markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.markup("<meta charset=\"utf-8\"/>\n");
    html.markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
    html.element("title", page.name() + " · Dovetail");
    html.open("style").markup(style()).close().close().open("body");
    List<Section> sections = sections().filter(section -> !section.isEmpty()).toList();
    header(sections);
    for (Section section : sections) {
      html.open("section", "id", section.id()).element("h2", section.title());
      section.body().run();
      html.close();
    }
    return html.close().close().toString();
  }

  private Stream<Section> sections() {
    String notices = page.errorCount() > 0 ? "Errors" : "Warnings";
    return Stream.of(
        new Section("errors", notices, page.notices().isEmpty(), this::notices),
        new Section("grids", "Constructors × operations", page.grids().isEmpty(), this::grids),
        new Section("parts", "Parts", page.parts().isEmpty(), this::parts),
        new Section(
            "methods",
            "Methods",
            page.methods().isEmpty(),
            () -> members(page.methods(), "Method", "Given by")),
        new Section(
            "needs",
            "What the traits need",
            page.needs().isEmpty(),
            () -> members(page.needs(), "Need", "Met by")),
        new Section(
            "changes", "Replaced, renamed and hidden", page.changes().isEmpty(), this::changes));
  }

  private static String style() {
    try (InputStream in = requireNonNull(PageWriter.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), UTF_8).lines().collect(joining("\n", "\n", "\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void header(List<Section> sections) {
    long errors = page.errorCount();
    html.open("header").element("h1", page.name()).open("p", "id", "verdict");
    if (errors == 0) {
      html.element("strong", "✓ Composed", "class", "passed").text(" as ");
      html.element("code", page.generatedName());
    } else {
      html.element("strong", "✗ Failed", "class", "failed");
      html.text(" with " + errors + (errors == 1 ? " error." : " errors."));
      html.text(page.isPlanned() ? "" : " No method was derived, so only the parts are shown.");
    }
    html.close().open("nav");
    sections.forEach(section -> html.element("a", section.title(), "href", "#" + section.id()));
    html.close().close();
  }

  private void notices() {
    for (Notice notice : page.notices()) {
      html.open("div", "class", notice.isError() ? "notice error" : "notice");
      html.element("strong", (notice.isError() ? "" : "Warning: ") + notice.headline());
      html.element("pre", notice.rest()).close();
    }
  }

  private void grids() {
    for (Grid grid : page.grids()) {
      openTable("grid", Stream.concat(Stream.of(grid.sort()), grid.operations().stream()).toList());
      for (GridRow row : grid.rows()) {
        html.open("tr").open("th", "scope", "row").element("code", row.constructor()).close();
        row.cells().forEach(this::answer);
        html.close();
      }
      closeTable();
      if (grid.omittedRows() > 0) {
        html.element(
            "p", grid.omittedRows() + " more constructors are under Methods.", "class", "note");
      }
    }
  }

  private void parts() {
    openTable("", List.of("#", "Part", "Nature", "Declared with"));
    for (PartRow part : page.parts()) {
      html.open("tr").element("td", part.order(), "class", "order");
      openRowHeading(part.depth()).element("code", part.name()).close();
      html.element("td", part.nature());
      Stream<String> parameters = part.parameters().stream().map(each -> "takes " + each);
      lines(Stream.concat(part.settings().stream(), parameters).toList());
      html.close();
    }
    closeTable();
  }

  private void members(List<Member> members, String... headings) {
    openTable("pairs", List.of(headings));
    for (Member member : members) {
      html.open("tr");
      openRowHeading(0);
      if (!member.context().isEmpty()) {
        html.text(member.context() + " ");
      }
      html.element("code", member.signature()).close();
      answer(member.answer());
      html.close();
      for (Step step : member.steps()) {
        html.open("tr", "class", "step");
        openRowHeading(step.depth()).element("code", step.label()).close();
        answer(step.answer());
        html.close();
      }
      if (member.isCutShort()) {
        html.open("tr", "class", "step");
        openRowHeading(1).text("…").close();
        answer(Answer.saying("more paths are not shown"));
        html.close();
      }
    }
    closeTable();
  }

  private void changes() {
    openTable("", List.of("Part", "Its method", "Is", "By what, or why"));
    for (Change change : page.changes()) {
      html.open("tr");
      openRowHeading(0).element("code", change.part()).close();
      lines(change.methods());
      html.element("td", change.what());
      answer(change.cause());
      html.close();
    }
    closeTable();
  }

  private void answer(Answer answer) {
    html.open(
        "td", "class", answer.isFault() ? answer.status().name().toLowerCase(Locale.ROOT) : "");
    if (answer.isFault()) {
      html.element("strong", mark(answer.status())).text(" ");
    }
    List<Contributor> contributors = answer.contributors();
    for (int i = 0; i < Math.min(contributors.size(), MOST_CONTRIBUTORS); i++) {
      Contributor contributor = contributors.get(i);
      html.text(i == 0 ? "" : ", ").element("code", contributor.part());
      if (!contributor.tag().isEmpty()) {
        html.text(" ").element("span", contributor.tag(), "class", "tag");
      }
      if (!contributor.method().isEmpty()) {
        html.text(" ").open("span", "class", "note").text("via ");
        html.element("code", contributor.method()).close();
      }
    }
    if (contributors.size() > MOST_CONTRIBUTORS) {
      html.text(" and " + (contributors.size() - MOST_CONTRIBUTORS) + " more");
    }
    if (!answer.note().isEmpty()) {
      String note = contributors.isEmpty() ? answer.note() : " (" + answer.note() + ")";
      html.element("span", note, "class", "note");
    }
    html.close();
  }

  private static String mark(Status status) {
    return switch (status) {
      case GIVEN -> "";
      case MISSING -> "✗ missing";
      case CLASH -> "≠ clash";
      case THROWS -> "! throws";
      case LIMIT -> "! limit";
    };
  }

  private void lines(List<String> lines) {
    html.open("td", "class", "lines");
    lines.forEach(line -> html.element("code", line).text(" "));
    html.close();
  }

  private Html openRowHeading(int depth) {
    return depth == 0
        ? html.open("th", "scope", "row")
        : html.open("th", "scope", "row", "class", "nested", "style", "--depth:" + depth);
  }

  /** A wide table scrolls in its own box, which the keyboard can reach. */
  private void openTable(String style, List<String> headings) {
    html.open("div", "class", "scroll", "tabindex", "0").open("table", "class", style);
    html.open("thead").open("tr");
    headings.forEach(heading -> html.element("th", heading, "scope", "col"));
    html.close().close().open("tbody");
  }

  private void closeTable() {
    html.close().close().close();
  }
}
