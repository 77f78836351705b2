package org.splicebench.app.figure;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.pdf.PDFDocument;
import org.jfree.pdf.PDFGraphics2D;
import org.jfree.pdf.PDFHints;
import org.jfree.svg.SVGGraphics2D;

/** The kinds of picture that a page can become. Lines and text stay vectors in SVG and PDF. */
public enum PictureFormat {
  PNG,
  SVG,
  PDF;

  private static final int PNG_SCALE = 3;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The file's content. Call it on the event thread. */
  public byte[] render(Page page) {
    return switch (this) {
      case PNG -> png(page);
      case SVG -> svg(page);
      case PDF -> pdf(page);
    };
  }

  private static byte[] png(Page page) {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * page.size().width,
            PNG_SCALE * page.size().height,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(PNG_SCALE, PNG_SCALE);
    page.paint(g);
    g.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] svg(Page page) {
    SVGGraphics2D g = new SVGGraphics2D(page.size().width, page.size().height);
    g.setFontFunction(family -> "Inter, Helvetica, Arial, sans-serif");
    page.paint(g);
    // XML has no way to hold a control character.
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + g.getSVGElement().replaceAll("[\\p{Cc}\\uFFFE\\uFFFF&&[^\n]]", " "))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] pdf(Page page) {
    PDFDocument document = new PDFDocument();
    PDFGraphics2D g = document.createPage(new Rectangle(page.size())).getGraphics2D();
    // Outlines need no font at the reader's end, and cover IPA.
    g.setRenderingHint(PDFHints.KEY_DRAW_STRING_TYPE, PDFHints.VALUE_DRAW_STRING_TYPE_VECTOR);
    page.paint(g);
    return document.getPDFBytes();
  }
}
