package dev.dovetail.examples.decorator;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a small document through the decorator. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws XMLStreamException {
    StringWriter text = new StringWriter();
    XMLStreamWriter plain = XMLOutputFactory.newFactory().createXMLStreamWriter(text);
    writeOrder(new ComposedIndentingWriter(plain));
    System.out.println(text);
  }

  static void writeOrder(XMLStreamWriter xml) throws XMLStreamException {
    xml.writeStartElement("order");
    xml.writeAttribute("id", "7");
    xml.writeStartElement("items");
    xml.writeStartElement("item");
    xml.writeCharacters("mortise & tenon");
    xml.writeEndElement();
    xml.writeEndElement();
    xml.writeEmptyElement("paid");
    xml.writeEndElement();
    xml.flush();
  }
}
