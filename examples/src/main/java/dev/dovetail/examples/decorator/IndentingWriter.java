package dev.dovetail.examples.decorator;

import dev.dovetail.Compose;
import dev.dovetail.Part;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Puts each element of a document on a line of its own. Not for mixed content, where the added
 * white space would change the text.
 *
 * <p>{@link XMLStreamWriter} has 32 methods. The seven written here win, and the rest go to the
 * part.
 */
@Compose
abstract class IndentingWriter implements XMLStreamWriter {
  private int depth;
  private boolean afterChild;

  /** The decorated writer, which the generated constructor takes. */
  @Part
  abstract XMLStreamWriter out();

  @Override
  public void writeStartElement(String name) throws XMLStreamException {
    open();
    out().writeStartElement(name);
  }

  @Override
  public void writeStartElement(String namespace, String name) throws XMLStreamException {
    open();
    out().writeStartElement(namespace, name);
  }

  @Override
  public void writeStartElement(String prefix, String name, String namespace)
      throws XMLStreamException {
    open();
    out().writeStartElement(prefix, name, namespace);
  }

  @Override
  public void writeEmptyElement(String name) throws XMLStreamException {
    beginChild();
    out().writeEmptyElement(name);
  }

  @Override
  public void writeEmptyElement(String namespace, String name) throws XMLStreamException {
    beginChild();
    out().writeEmptyElement(namespace, name);
  }

  @Override
  public void writeEmptyElement(String prefix, String name, String namespace)
      throws XMLStreamException {
    beginChild();
    out().writeEmptyElement(prefix, name, namespace);
  }

  @Override
  public void writeEndElement() throws XMLStreamException {
    depth--;
    if (afterChild) {
      newLine();
    }
    afterChild = true;
    out().writeEndElement();
  }

  private void open() throws XMLStreamException {
    beginChild();
    depth++;
    afterChild = false;
  }

  private void beginChild() throws XMLStreamException {
    if (depth > 0) {
      newLine();
    }
    afterChild = true;
  }

  private void newLine() throws XMLStreamException {
    out().writeCharacters("\n" + "  ".repeat(depth));
  }
}
