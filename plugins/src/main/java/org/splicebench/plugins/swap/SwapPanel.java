package org.splicebench.plugins.swap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.api.Bundled;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Bar;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.io.SoundFiles;
import org.splicebench.prompt.Prompt;
import org.splicebench.signal.Audio;
import org.splicebench.swap.Offer;
import org.splicebench.swap.Splice;
import org.splicebench.swap.Swap;
import org.splicebench.swap.Swapper;
import org.splicebench.swap.WordToken;
import org.splicebench.take.Synthesiser;

/** A word, the onset that it should have, and the ranked donors. */
final class SwapPanel extends JPanel {
  private static final String HINT =
      "Open or record a word, or click a recording in the corpus browser. Then choose the onset that it should have.";
  private static final List<Column<Offer>> COLUMNS =
      List.of(
          Column.text(
              "Speaker",
              "Click a donor to use its onset and hear the result",
              70,
              offer -> offer.donor().speaker()),
          Column.text("Word", "The donor's word", 80, offer -> offer.donor().text()),
          Column.text(
              "Vowel",
              "Its first vowel. Another than the original's costs 100",
              44,
              offer -> offer.donor().vowelSymbol()),
          Column.number(
              "F0 (Hz)",
              "The jump in F0 at the vowels' middles; a dash if only one is voiced",
              1,
              Offer::f0Hz),
          Column.number("Power (dB)", "The jump in log power", 1, Offer::powerDb),
          Column.number("MFCC", "The Mahalanobis distance of 13 MFCCs", 2, Offer::mfcc),
          Column.number("Cost", "The weighted sum", 2, offer -> offer.cost().total()),
          Column.text(
              "Recording", "Where the donor lies", 100, offer -> offer.donor().recording().name()));

  private record Found(
      Subject.Choice choice,
      List<WordToken> words,
      Map<String, Integer> onsets,
      Optional<Swapper.Plan> plan,
      List<LineChart.Line> lines,
      String problem) {}

  private final Workbench workbench;
  private final Subject subject;
  private final WhenShown updates = new WhenShown(this, this::refresh);
  private final Picker<WordToken> word =
      new Picker<>("swap word", "The word whose onset is replaced", this::chooseWord);
  private final Picker<String> onset =
      new Picker<>(
          "swap onset",
          "The onset that it should have, and how many donors have that",
          this::chooseOnset);
  private final RowTable<Offer> table = new RowTable<>("donors");
  private final CrossingView crossings = new CrossingView();
  private final DonorControls controls;
  private final Placeholder placeholder;
  private final List<JButton> players;
  private Optional<Swapper.Plan> plan = Optional.empty();

  /** Whether the word that is being recorded is to be corrected as soon as it has phones. */
  private boolean awaited;

  private List<Object> pickedAt = List.of();

  SwapPanel(Workbench workbench, Views views) {
    super(
        new MigLayout(
            "insets 5 8 4 8, fill, wrap, gapy 3", "[0:0:, grow, fill]", "[][][0:60:, grow, fill]"));
    this.workbench = workbench;
    subject = new Subject(workbench);
    controls = new DonorControls(workbench, views, subject, updates::changed);
    players =
        List.of(
            Actions.playButton(
                "Original",
                "The word as it was said",
                () -> play(splice -> splice.original().audio())),
            Actions.playButton(
                "Swapped",
                "The word with its new onset",
                () ->
                    workbench
                        .synthesis()
                        .get()
                        .ifPresent(said -> play(splice -> splice.wordIn(said.rendering())))),
            Actions.playButton(
                "Donor", "The donor's whole word", () -> play(splice -> splice.donor().audio())));
    add(
        Bar.of(
            Bar.button(
                "Open word…",
                "A recording with phone labels. One with none can be aligned from its banner",
                () ->
                    views
                        .chooseFile(
                            "Open a Word",
                            "Recordings",
                            SoundFiles.EXTENSIONS.toArray(String[]::new))
                        .ifPresent(workbench::showFile)),
            Bar.button(
                "Record…",
                "Say a word. If an onset was chosen before, it is played back with that at once",
                () -> {
                  awaited = views.recordSpeech();
                }),
            word,
            new JLabel("should begin"),
            onset,
            players.get(0),
            players.get(1),
            players.get(2),
            Bar.button(
                "Mandarin sample",
                "Open /tʰ/ and /kʰ/ syllables by two speakers as the voice",
                () -> views.open(Bundled.path("voices/mandarin")))));
    add(controls);
    JPanel content =
        new JPanel(
            new MigLayout(
                "insets 0, fill",
                "[0:580:, grow 60, fill][0:400:, grow 40, fill]",
                "[0:0:, grow, fill]"));
    content.add(new JScrollPane(table));
    content.add(crossings);
    placeholder = new Placeholder(content);
    add(placeholder);
    table.onChosen(
        offer -> subject.change("Choose Donor", swap -> swap.withDonor(offer.donor().id())));
    Stream.of(workbench.session(), workbench.recordingOnShow())
        .forEach(watched -> watched.watch(value -> updates.changed()));
    updates.follow(workbench.voice(), this::forgetVoice);
  }

  /** On screen, the old words stay until the new ones come, and the user's pick with them. */
  private void forgetVoice() {
    if (!isShowing()) {
      workbench.jobs().cancel(this);
      clear(HINT);
    }
  }

  private void refresh() {
    Optional<Subject.Choice> choice = subject.choice();
    Optional<Synthesiser> voice = workbench.voice().get();
    if (choice.isEmpty() || voice.isEmpty()) {
      workbench.jobs().cancel(this);
      clear(HINT);
      return;
    }
    workbench
        .jobs()
        .start(
            this, progress -> find(voice.get(), choice.get(), progress), this::fill, this::clear);
  }

  private static Found find(Synthesiser voice, Subject.Choice choice, Progress progress) {
    List<WordToken> words = Swapper.words(voice, choice.recording(), progress);
    Map<String, Integer> onsets = Swapper.donors(voice, choice.swap(), progress).onsets();
    try {
      Optional<Swapper.Plan> plan =
          Optional.of(choice)
              .filter(Subject.Choice::made)
              .map(made -> Swapper.plan(voice, made.recording(), made.swap(), progress));
      return new Found(
          choice,
          words,
          onsets,
          plan,
          plan.map(one -> CrossingView.lines(one.splice())).orElse(List.of()),
          "Choose the onset that the word should begin with.");
    } catch (InputException e) {
      return new Found(choice, words, onsets, Optional.empty(), List.of(), e.explanation());
    }
  }

  private void clear(String hint) {
    show(Optional.empty());
    table.show(COLUMNS, List.of());
    word.offering(List.of(), WordToken::text).setEnabled(false);
    onset.offering(List.of(), text -> text).setEnabled(false);
    placeholder.showHint(hint);
  }

  private void fill(Found found) {
    if (found.words().isEmpty()) {
      clear(
          "No word of this recording has a vowel. Check its labels, and the phones' classes in the Import panel.");
      return;
    }
    Swap swap = found.choice().swap();
    double at =
        workbench
            .recordingOnShow()
            .get()
            .map(shown -> (shown.focus().startSeconds() + shown.focus().endSeconds()) / 2)
            .orElse(0.0);
    // The user's pick stands until the recording or its selection changes.
    List<Object> place = List.of(found.choice().recording(), at);
    int picked =
        place.equals(pickedAt) && word.isEnabled() && word.getSelectedIndex() >= 0
            ? word.value().number()
            : -1;
    pickedAt = place;
    word.offering(
            found.words(),
            one ->
                one.number()
                    + "  "
                    + one.text()
                    + (one.onset().isEmpty() ? "" : "  /" + one.onset() + "/"))
        .setEnabled(true);
    word.setValue(
        found.words().stream()
            .filter(
                one ->
                    found.choice().made()
                        ? one.number() == swap.word()
                        : picked > 0 ? one.number() == picked : one.endSeconds() > at)
            .findFirst()
            .orElse(found.words().get(0)));
    onset
        .offering(
            found.onsets().keySet().stream()
                .sorted(Comparator.comparing(text -> text.contains(" ")))
                .toList(),
            text -> "/" + text + "/  (" + found.onsets().get(text) + ")")
        .setEnabled(true);
    onset.setValue(found.choice().made() ? swap.onset() : "");
    show(found.plan());
    found
        .plan()
        .ifPresentOrElse(
            made -> {
              table.show(COLUMNS, made.offers());
              table.selectWhere(made.chosen()::equals);
              crossings.display(found.lines());
              placeholder.showContent();
            },
            () -> placeholder.showHint(found.problem()));
    if (awaited
        && found.choice().recording().kind() == Prompt.Kind.FILE
        && !found.choice().made()) {
      awaited = false;
      if (found.onsets().containsKey(swap.onset())) {
        chooseOnset(swap.onset());
      }
    }
  }

  private void show(Optional<Swapper.Plan> made) {
    plan = made;
    players.forEach(button -> button.setEnabled(made.isPresent()));
    controls.display(subject.settings(), made.map(one -> one.splice().original()));
  }

  private void chooseWord(WordToken chosen) {
    subject
        .choice()
        .filter(Subject.Choice::made)
        .ifPresent(choice -> subject.swap(chosen, choice.swap().onset()));
  }

  private void chooseOnset(String chosen) {
    subject.swap(word.value(), chosen);
  }

  private void play(Function<Splice, Audio> sound) {
    plan.ifPresent(
        made ->
            workbench
                .jobs()
                .start(
                    players,
                    progress -> sound.apply(made.splice()),
                    workbench::play,
                    workbench::tell));
  }
}
