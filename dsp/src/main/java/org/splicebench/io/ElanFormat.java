package org.splicebench.io;

import java.io.IOException;
import java.io.StringReader;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** ELAN's {@code .eaf}. A document type is refused, so no entity is ever loaded. */
final class ElanFormat implements LabelFormat {
  private static final int DEEPEST = 100;

  @Override
  public boolean recognises(LabelSource source) {
    return source.text().stripLeading().startsWith("<")
        && source.text().contains("<ANNOTATION_DOCUMENT");
  }

  @Override
  public List<Labels> parse(LabelSource source) {
    Handler handler = new Handler(new ElanDocument(source));
    try {
      parser().parse(new InputSource(new StringReader(source.text().stripLeading())), handler);
    } catch (SAXParseException e) {
      String cause = String.valueOf(e.getMessage());
      throw new InputException(
          source.file()
              + ": line "
              + e.getLineNumber()
              + ": "
              + (cause.contains("DOCTYPE")
                  ? "it declares a document type, which ELAN files do not have."
                  : cause.replaceAll("\\s+", " "))
              + " Save it again from ELAN.",
          e);
    } catch (SAXException | IOException e) {
      throw new InputException(source.file() + ": not valid XML. Save it again from ELAN.", e);
    }
    return List.of(Labels.timed(source.file(), handler.document.tiers()));
  }

  private static SAXParser parser() throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("jdk.xml.maxElementDepth", Integer.toString(DEEPEST));
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class Handler extends DefaultHandler {
    private final ElanDocument document;
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;

    Handler(ElanDocument document) {
      this.document = document;
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      text.setLength(0);
      document.element(
          name,
          key -> Objects.requireNonNullElse(attributes.getValue(key), ""),
          locator == null ? 0 : locator.getLineNumber());
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      if (name.equals("ANNOTATION_VALUE")) {
        document.value(Normalizer.normalize(text, Normalizer.Form.NFC));
      }
    }
  }
}
