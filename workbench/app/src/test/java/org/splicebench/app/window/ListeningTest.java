package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JDialog;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.junit.jupiter.api.Test;
import org.splicebench.app.Samples;
import org.splicebench.io.CsvTable;
import org.splicebench.joins.Verdict;

class ListeningTest extends GuiTest {
  private DialogFixture enter(String listener) {
    frame.button("Take the test…").click();
    JOptionPaneFinder.findOptionPane().using(robot).textBox("answer").setText(listener);
    answer("OK");
    DialogFixture booth = WindowFinder.findDialog("booth").using(robot);
    booth.button("booth start").click();
    return booth;
  }

  private void answerAt(DialogFixture booth, String place, int key) {
    await(
        place,
        () ->
            window.desk().jobs().idle()
                && booth.label("booth place").target().getText().startsWith(place));
    robot.focusAndWaitForFocusGain(((JDialog) booth.target()).getRootPane());
    press(key);
  }

  private void leave(String summary) {
    press(KeyEvent.VK_ESCAPE);
    await(summary, () -> frame.label("listening summary").target().getText().contains(summary));
  }

  @Test
  void aTestIsBuiltAnsweredInterruptedResumedAndAnalysed() throws IOException {
    launchOnDigits();
    type("seven vote fine");
    settled();
    frame.tabbedPane("panels").selectTab("Listening");
    frame.button("New test…").click();
    JOptionPaneFixture form = JOptionPaneFinder.findOptionPane().using(robot);
    form.spinner("Practice trials").select(1);
    form.spinner("Trials per listener (0: all)").select(2);
    form.buttonWithText("Build…").click();
    Path test = Files.createDirectories(folder.resolve("test"));
    choose(test);
    await(
        "the test",
        () -> frame.label("listening summary").target().getText().contains("0 answers"));

    DialogFixture booth = enter("robot");
    answerAt(booth, "Practice 1", KeyEvent.VK_1);
    answerAt(booth, "1 of 2", KeyEvent.VK_2);
    leave("1 answer from 1 listener");
    frame.button("Open test…").click();
    choose(test.resolve("test.json"));
    settled();
    booth = enter("robot");
    answerAt(booth, "2 of 2", KeyEvent.VK_1);
    leave("2 answers from 1 listener");
    assertThat(frame.table("listening results").contents()[0])
        .containsExactly("A", "2", "0.50", "0.01", "0.99", "1.0000");

    frame.button("Export CSV…").click();
    choose(folder.resolve("answers.csv"));
    await("the table", () -> Files.exists(folder.resolve("answers.csv")));
    assertThat(CsvTable.read(folder.resolve("answers.csv"), "answer"))
        .extracting(row -> row.text("answer"))
        .containsExactly("Yes", "No");
    for (int time = 0; time < 2; time++) {
      frame.tabbedPane("panels").selectTab("Listening");
      frame.button("Use as verdicts").click();
    }
    assertThat(ask(() -> window.desk().session().get().verdicts()))
        .extracting(Verdict::audible)
        .containsExactly(true, false);
    Path table =
        Files.writeString(
            folder.resolve("k.csv"),
            "listener,item,answer\na,1,x\nb,1,x\na,2,y\nb,2,y\na,3,x\nb,3,y\n");
    assertThat(Samples.run("stats", "kappa", table).out()).contains("\"fleissKappa\": 0.33333");
  }
}
