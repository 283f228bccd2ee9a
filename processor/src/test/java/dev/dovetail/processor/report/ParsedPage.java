package dev.dovetail.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A report as a reader sees it. Parsing is strict, so a page with broken markup fails. */
record ParsedPage(Element root) {
  static CompileJob job(TestCompiler compiler, String source) {
    return compiler
        .job()
        .options("-Adovetail.report=true")
        .source("Main.java", "import dev.dovetail.*;\n" + source);
  }

  static ParsedPage of(Compilation compilation, String file) {
    assertThat(compilation.generatedResources()).containsKey(file);
    String html = requireNonNull(compilation.generatedResources().get(file));
    try {
      return new ParsedPage(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(html)))
              .getDocumentElement());
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError(html, e);
    }
  }

  List<String> sections() {
    return all(root, "section").map(section -> section.getAttribute("id")).toList();
  }

  /** The text of the element with that id. */
  String text(String id) {
    return textOf(byId(id));
  }

  /**
   * The rows of a section's tables, headings too, with a bar between cells and a dash per level.
   */
  List<String> rows(String id) {
    return all(byId(id), "tr")
        .map(row -> elements(row.getChildNodes()).map(ParsedPage::cell).collect(joining(" | ")))
        .map(String::strip)
        .toList();
  }

  Stream<Element> all(String tag) {
    return all(root, tag);
  }

  private Element byId(String id) {
    return all("*").filter(e -> e.getAttribute("id").equals(id)).findFirst().orElseThrow();
  }

  private static String cell(Element cell) {
    String depth = cell.getAttribute("style").replace("--depth:", "");
    return (depth.isEmpty() ? "" : "-".repeat(Integer.parseInt(depth)) + " ") + textOf(cell);
  }

  private static String textOf(Node node) {
    return node.getTextContent().strip();
  }

  private static Stream<Element> all(Element parent, String tag) {
    return elements(parent.getElementsByTagName(tag));
  }

  private static Stream<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast);
  }
}
