package org.splicebench.app.window;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Variable;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.corpus.ImportPreview;
import org.splicebench.corpus.ImportSettings;

/** The choices of how the voice's folder is read. Each acts at once, and can be undone. */
final class ImportControls extends JPanel {
  private final Desk desk;
  private final Picker<String> speaker =
      picker(
          "speaker",
          "Each subfolder counts as a speaker. A voice should hold one",
          "Choose Speaker",
          ImportSettings::withSpeaker);
  private final Picker<Integer> channel =
      picker(
          "channel",
          "The channel that holds the speech, where another holds an electroglottograph or a second microphone",
          "Choose Channel",
          ImportSettings::withChannel);
  private final Picker<String> phones =
      picker(
          "phone tier",
          "The tier that is cut into units",
          "Choose Phone Tier",
          ImportSettings::withPhoneTier);
  private final Picker<String> words =
      picker(
          "word tier",
          "The tier that tells how words are said",
          "Choose Word Tier",
          ImportSettings::withWordTier);
  private final JTextField pauses = new JTextField();

  ImportControls(Desk desk) {
    super(new MigLayout("insets 0, fillx, wrap 2, gapy 3", "[][grow, fill, 0:100:]"));
    this.desk = desk;
    pauses.setName("pauses");
    pauses.setToolTipText(
        Text.tooltip(
            "The labels that stand for silence, with spaces between. An empty label always does"));
    pauses.addActionListener(event -> takePauses());
    pauses.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            takePauses();
          }
        });
    row("Speaker", speaker);
    row("Channel", channel);
    row("Phones", phones);
    row("Words", words);
    row("Pauses", pauses);
    Variable<Set<String>> chosen = new Variable<>(Set.of());
    desk.session().watch(session -> chosen.set(session.reading().pauses()));
    chosen.watch(
        labels -> {
          pauses.setText(
              labels.stream()
                  .sorted(Comparator.comparing(label -> !Character.isLetter(label.charAt(0))))
                  .collect(Collectors.joining(" ")));
          pauses.setCaretPosition(0);
        });
  }

  /** {@code channels} is the most that any recording is known to have. */
  void show(ImportPreview preview, int channels) {
    ImportSettings settings = desk.session().get().reading();
    offer(
        speaker,
        preview.speakers(),
        settings.speaker(),
        preview.speakers().size() > 1
            ? "All " + preview.speakers().size() + " together"
            : "All recordings");
    offer(
        phones,
        preview.tiers(),
        settings.phoneTier(),
        guessed(preview, settings.phoneTier(), ImportPreview.Entry::phoneTier));
    offer(
        words,
        preview.tiers(),
        settings.wordTier(),
        guessed(preview, settings.wordTier(), ImportPreview.Entry::wordTier));
    int offered = Math.max(channels, settings.channel() + 1);
    channel
        .offering(
            IntStream.range(0, offered).boxed().toList(),
            index -> offered == 1 ? "Mono" : "Channel " + (index + 1))
        .setValue(settings.channel());
    channel.setEnabled(offered > 1);
  }

  private static String guessed(
      ImportPreview preview, String chosen, Function<ImportPreview.Entry, String> tier) {
    List<String> found =
        preview.entries().stream().map(tier).filter(name -> !name.isEmpty()).distinct().toList();
    return !chosen.isEmpty()
        ? "Guess"
        : found.isEmpty() ? "None found" : "Guessed: " + String.join(", ", found);
  }

  private static void offer(Picker<String> picker, List<String> found, String chosen, String none) {
    List<String> values =
        Stream.of(List.of(""), found, List.of(chosen)).flatMap(List::stream).distinct().toList();
    picker.offering(values, value -> value.isEmpty() ? none : value).setValue(chosen);
    picker.setEnabled(values.size() > 1);
  }

  private void row(String name, JComponent control) {
    JLabel label = new JLabel(name);
    label.setLabelFor(control);
    add(label);
    add(control, "wmin 0");
  }

  private <T> Picker<T> picker(
      String name, String tip, String step, BiFunction<ImportSettings, T, ImportSettings> change) {
    return new Picker<>(
        name,
        tip,
        value ->
            desk.edit(
                step, session -> session.withReading(change.apply(session.reading(), value))));
  }

  private void takePauses() {
    desk.edit(
        "Change Pause Labels",
        session ->
            session.withReading(
                session.reading().withPauses(Set.copyOf(List.of(pauses.getText().split("\\s+"))))));
  }
}
