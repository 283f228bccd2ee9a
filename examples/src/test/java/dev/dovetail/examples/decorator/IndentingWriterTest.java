package dev.dovetail.examples.decorator;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;

class IndentingWriterTest {
  private final StringWriter text = new StringWriter();

  private XMLStreamWriter writer() throws XMLStreamException {
    return new ComposedIndentingWriter(
        XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
  }

  @Test
  void indentsElementsAndForwardsTheRest() throws XMLStreamException {
    Main.writeOrder(writer());

    assertThat(text.toString())
        .isEqualTo(
            """
        <order id="7">
          <items>
            <item>mortise &amp; tenon</item>
          </items>
          <paid/>
        </order>""");
  }

  @Test
  void indentsElementsInNamespaces() throws XMLStreamException {
    XMLStreamWriter xml = writer();
    xml.writeStartElement("w", "joint", "urn:wood");
    xml.writeNamespace("w", "urn:wood");
    xml.writeStartElement("urn:wood", "board");
    xml.writeEmptyElement("urn:wood", "pin");
    xml.writeEmptyElement("w", "tail", "urn:wood");
    xml.writeEndElement();
    xml.writeEndElement();
    xml.flush();

    assertThat(text.toString())
        .isEqualTo(
            """
        <w:joint xmlns:w="urn:wood">
          <w:board>
            <w:pin/>
            <w:tail/>
          </w:board>
        </w:joint>""");
  }

  @Test
  void checkedExceptionsOfThePartPassThrough() throws XMLStreamException {
    XMLStreamWriter xml = writer();

    assertThrows(XMLStreamException.class, () -> xml.writeAttribute("outside", "any element"));
  }
}
