package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.edt.GuiActionRunner;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.splicebench.api.ui.Text;
import org.splicebench.cost.Weight;
import org.splicebench.io.CsvTable;
import org.splicebench.joins.VerdictFile;
import org.splicebench.select.Join;

class JoinsTest extends GuiTest {
  private Component named(String name) {
    return robot.finder().findByName(window.frame(), name);
  }

  private Join selectedJoin() {
    return settled().selection().joins().get(ask(() -> window.desk().focus().get().join()));
  }

  private void inspectWorst() throws IOException {
    launchOnDigits();
    type("nine fine wines");
    settled();
    press(KeyEvent.VK_W);
    press(KeyEvent.VK_I);
  }

  @Test
  void theInspectorShowsPlaysAndMovesAJoin() throws IOException {
    inspectWorst();
    Join join = selectedJoin();
    frame
        .label("join title")
        .requireText(join.units().phones() + ", cost " + Text.fixed(join.cost().total(), 2));
    frame
        .table("standings")
        .requireRowCount(11)
        .requireCellValue(TableCell.row(3).column(1), Text.fixed(join.cost().part("mfcc"), 2));
    double cut = join.left().end().seconds();
    assertThat(heardAfter(() -> frame.button("play Natural").click()))
        .isEqualTo(
            bytes(join.left().recording().audio(16_000).between(cut - 0.3, cut + 0.3).faded()));

    Component plot = named("join plot");
    robot.pressMouse(plot, new Point(plot.getWidth() / 2, 15), MouseButton.LEFT_BUTTON);
    robot.moveMouse(plot, plot.getWidth() * 2 / 3, 15);
    robot.moveMouse(plot, plot.getWidth() * 3 / 4, 15);
    robot.releaseMouseButtons();
    assertThat(selectedJoin().left().end().mark()).isGreaterThan(join.left().end().mark());
    assertThat(selectedJoin().right()).isEqualTo(join.right());
    frame.button("best cut").click();
    assertThat(selectedJoin().cost().total()).isLessThan(join.cost().total());
    frame.button("reset cuts").click();
    assertThat(selectedJoin()).isEqualTo(join);

    frame.checkBox("cost lsf-d1").check();
    double cost = settled().selection().totalCost();
    frame.comboBox("Periods").selectItem("13");
    assertThat(settled().selection().totalCost()).isNotEqualTo(cost);
    frame.slider("components").slideToMaximum();
    assertThat(frame.textBox("pca note").text()).contains("all 34 components", "no cost changes");
  }

  @Test
  void twoUnitsOfTheCorpusAreJoinedWithNoSentence() throws IOException {
    launchOnDigits();
    for (String side : List.of("Left", "Right")) {
      frame.textBox("search").selectAll().enterText("/ay/");
      settled();
      frame.list("hits").clickItem(side.equals("Left") ? 0 : 1);
      settled();
      frame.button("Join " + side).click();
    }
    settled();
    assertThat(frame.label("join title").text()).matches("AY from the corpus, cost [0-9.]+");
    press(KeyEvent.VK_A);
    assertThat(ask(() -> window.desk().session().get().verdicts()))
        .singleElement()
        .matches(
            verdict ->
                verdict.audible()
                    && verdict.join().left().recording().equals("digits_5")
                    && verdict.join().right().recording().equals("digits_9"));
  }

  @Test
  void verdictsByKeyFillTheTableAndAreExported() throws IOException {
    launchOnDigits();
    frame.tabbedPane("panels").selectTab("Judge");
    frame.button("fit").click();
    settled();
    assertThat(frame.textBox("fitted result").text()).contains("10 more audible and 10 more clean");
    List<Integer> joins = settled().selection().artificialJoins();
    for (int i = 0; i < 20; i++) {
      press(KeyEvent.VK_CLOSE_BRACKET);
      settled();
      if (!frame.button("judge audible").target().isSelected()
          && !frame.button("judge clean").target().isSelected()) {
        press(i % 2 == 0 ? KeyEvent.VK_A : KeyEvent.VK_N);
      }
    }
    settled();
    assertThat(joins).hasSizeGreaterThan(20);
    frame.table("aucs").requireRowCount(21);
    frame.button("export verdicts").click();
    choose(folder.resolve("v"));
    settled();
    assertThat(VerdictFile.read(folder.resolve("v.csv")))
        .hasSizeGreaterThan(10)
        .isEqualTo(ask(() -> window.desk().session().get().verdicts()));
  }

  @Test
  void theConstructedExampleSaysSoAndItsFitBecomesATake() {
    launch(Optional.empty(), speaker);
    settled();
    frame.tabbedPane("panels").selectTab("Judge");
    frame.checkBox("constructed").check();
    frame.button("fit").click();
    settled();
    assertThat(frame.label("constructed warning").text()).contains("no listener");
    frame.button("use fitted").click();
    assertThat(settled().take().name()).isEqualTo("B fitted (constructed)");
    assertThat(ask(() -> window.desk().session().get()))
        .matches(
            session ->
                session.verdicts().isEmpty()
                    && !session.take().costs().equals(session.takes().get(0).costs()));
  }

  @Test
  void aPointOfTheScatterPlaysAndOpensItsJoin() throws IOException {
    launchOnDigits();
    int count = settled().selection().artificialJoins().size();
    frame.tabbedPane("panels").selectTab("Join space");
    settled();
    assertThat(frame.label("space summary").text()).startsWith(count + " joins").contains("r = ");
    ChartPanel chart = (ChartPanel) named("pca scatter");
    Point point =
        ask(
            () -> {
              chart.paintImmediately(chart.getBounds());
              XYPlot plot = chart.getChart().getXYPlot();
              return new Point(
                  (int)
                      plot.getDomainAxis()
                          .valueToJava2D(
                              plot.getDataset().getXValue(0, 2),
                              chart.getScreenDataArea(),
                              plot.getDomainAxisEdge()),
                  (int)
                      plot.getRangeAxis()
                          .valueToJava2D(
                              plot.getDataset().getYValue(0, 2),
                              chart.getScreenDataArea(),
                              plot.getRangeAxisEdge()));
            });
    assertThat(heardAfter(() -> robot.click(chart, point))).isNotEmpty();
    assertThat(selectedJoin())
        .isEqualTo(
            settled().selection().joins().get(settled().selection().artificialJoins().get(2)));
    frame.button("export joins").click();
    choose(folder.resolve("joins.csv"));
    settled();
    assertThat(CsvTable.read(folder.resolve("joins.csv"), "cost")).hasSize(count);
  }

  @Test
  void theFormantLabsVowelIsHeardAndInspected() throws IOException {
    launchOnDigits();
    frame.tabbedPane("panels").selectTab("Formant lab");
    assertThat(heardAfter(() -> frame.slider("mismatch").slideToMinimum()))
        .hasSizeGreaterThan(16_000);
    frame.button("inspect stimulus").click();
    settled();
    assertThat(frame.label("join title").text()).startsWith("Constructed vowel");
    assertThat(frame.label("join summary").text())
        .startsWith("F1 falls on the left and rises on the right");
    frame.button("join audible").requireDisabled();
  }

  @Test
  void takesAreTestedOnTheCorpusAndTheResultIsExportedWithItsCaption() throws IOException {
    launchOnDigits();
    settled();
    menu("Duplicate Take");
    GuiActionRunner.execute(
        () ->
            window
                .desk()
                .editTake(
                    "Slopes", take -> take.withCosts(take.costs().with("lsf-d1", Weight.of(3)))));
    frame.tabbedPane("panels").selectTab("Compare");
    settled();
    frame.textBox("unlike weights").requireVisible();
    frame.tabbedPane("panels").selectTab("Tune");
    frame.button("test takes").click();
    settled();
    menu("Panel's Data as CSV…");
    choose(folder.resolve("t.csv"));
    settled();
    assertThat(CsvTable.read(folder.resolve("t-takes-tested.csv"), "take"))
        .extracting(row -> row.text("take"))
        .containsExactly("A", "B");
    assertThat(folder.resolve("t-caption.csv"))
        .content()
        .contains("held-out recordings, against A: B");
  }
}
