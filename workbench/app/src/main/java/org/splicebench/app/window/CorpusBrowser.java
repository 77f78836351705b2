package org.splicebench.app.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Focus;
import org.splicebench.api.Variable;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.store.SampleVoice;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusSearch;
import org.splicebench.io.FileNames;
import org.splicebench.take.Synthesiser;

/**
 * Lists the voice's recordings, or the places where a word or phone is said. A click shows and
 * plays one.
 */
final class CorpusBrowser extends JPanel {
  private final Desk desk;
  private final JLabel name = Text.literal(new JLabel());
  private final JLabel count = Text.muted("");
  private final JTextField search = new JTextField();
  private final JList<CorpusSearch.Hit> list = new JList<>();
  private final Placeholder placeholder = new Placeholder(new JScrollPane(list));
  private final JButton skipped;

  CorpusBrowser(Desk desk, Action preview) {
    super(new MigLayout("insets 2 8 0 0, gap 2, fill, wrap, hidemode 3", "[grow, fill]"));
    this.desk = desk;
    name.putClientProperty(FlatClientProperties.STYLE, "font: bold");
    search.setName("search");
    search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Find a word or /phones/");
    search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    search.setToolTipText(
        Text.tooltip(
            "Words, the name of a recording, or phones and classes between slashes, as in /S vowel N/"));
    search.getDocument().addUndoableEditListener(event -> SwingUtilities.invokeLater(this::find));
    search.addActionListener(
        event -> {
          list.requestFocusInWindow();
          list.setSelectedIndex(0);
        });
    skipped = Actions.button(preview, "skipped", "", "See which files could not be used, and why");
    skipped.putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_WARNING);
    setUpList();
    add(name, "wmin 0");
    add(count, "wmin 0");
    add(skipped, "wmin 0");
    add(search, "wmin 0");
    add(placeholder, "growy, pushy, w 0:100:, h 0:100:");
    desk.voice().watch(voice -> showVoice());
    Variable<Optional<Path>> folder = new Variable<>(Optional.empty());
    desk.session().watch(session -> folder.set(session.corpus()));
    folder.watch(changed -> showVoice());
    desk.stage()
        .revision()
        .watch(
            revision -> {
              if (desk.stage().source().isEmpty()) {
                list.clearSelection();
              }
            });
  }

  void focusSearch() {
    search.requestFocusInWindow();
    search.selectAll();
  }

  private Optional<Corpus> corpus() {
    return desk.voice().get().map(Synthesiser::corpus);
  }

  private void setUpList() {
    list.setName("hits");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer(new HitRenderer());
    list.setFixedCellHeight(UIScale.scale(36));
    list.setFixedCellWidth(1);
    list.addListSelectionListener(
        event -> {
          CorpusSearch.Hit hit = list.getSelectedValue();
          if (hit != null && !event.getValueIsAdjusting()) {
            desk.stage()
                .showRecording(
                    hit.recording(),
                    hit.match().isEmpty()
                        ? Focus.NONE
                        : Focus.between(hit.first().start().seconds(), hit.last().end().seconds()),
                    desk::playSelection);
          }
        });
  }

  private void showVoice() {
    Optional<Path> folder = desk.session().get().corpus();
    name.setText(folder.map(FileNames::name).orElse(SampleVoice.NAME));
    name.setToolTipText(
        Text.tooltip(
            folder.map(Path::toString).orElse(SampleVoice.CREDIT)
                + corpus()
                    .map(
                        corpus ->
                            "\nPhones, in "
                                + corpus.phoneSet().notation().label()
                                + ":"
                                + String.join(" ", corpus.phoneSet().symbols()))
                    .orElse("")));
    int warned = corpus().map(corpus -> corpus.warnings().size()).orElse(0);
    int left = corpus().map(corpus -> corpus.skipped().size()).orElse(0);
    skipped.setText(
        left > 0 ? Text.count(left, "file") + " skipped…" : Text.count(warned, "warning") + "…");
    skipped.setVisible(left + warned > 0);
    find();
  }

  private void find() {
    String query = search.getText();
    corpus()
        .ifPresentOrElse(
            corpus ->
                desk.jobs()
                    .start(
                        this,
                        progress -> new CorpusSearch(corpus).find(query),
                        hits -> {
                          list.setListData(hits.toArray(CorpusSearch.Hit[]::new));
                          list.ensureIndexIsVisible(0);
                          count.setText(
                              query.isBlank()
                                  ? Text.count(hits.size(), "recording")
                                      + ", "
                                      + Text.fixed(corpus.seconds() / 60, 1)
                                      + " min"
                                  : hits.size() + " found");
                          if (hits.isEmpty()) {
                            placeholder.showHint("Try fewer letters, or /phones/.");
                          } else {
                            placeholder.showContent();
                          }
                        },
                        desk::tell),
            () -> {
              desk.jobs().cancel(this);
              count.setText(" ");
              placeholder.showHint("No voice is open yet.");
            });
  }
}
