package org.splicebench.app.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.xml.parsers.DocumentBuilderFactory;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.splicebench.api.ui.Figure;
import org.w3c.dom.Document;

class PictureFormatTest {
  private static final class Caption extends JComponent implements Figure {
    Caption() {
      setSize(100, 20);
    }

    @Override
    public boolean isShowing() {
      return true;
    }

    @Override
    public Optional<Dimension> figureSize() {
      return Optional.of(new Dimension(100, 20));
    }

    @Override
    public void paintFigure(Graphics2D g) {
      g.drawString("</text><script>a & \"b\"\u0001", 0, 10);
    }

    @Override
    public List<Data> data() {
      return List.of();
    }
  }

  @Test
  void markupInALabelStaysTextInSvg() throws Exception {
    byte[] svg = GuiActionRunner.execute(() -> PictureFormat.SVG.render(new Page(new Caption())));
    Document read =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(read.getElementsByTagName("script").getLength()).isZero();
    assertThat(read.getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo("</text><script>a & \"b\" ");
  }
}
