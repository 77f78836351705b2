package org.splicebench.plugins.listening;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import net.miginfocom.swing.MigLayout;
import org.splicebench.Progress;
import org.splicebench.api.Comparison;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Text;
import org.splicebench.io.FileNames;
import org.splicebench.parasite.Census;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Asks what a new test is to be, and gives the work that builds it. */
final class BuildDialog {
  private enum From {
    TAKES,
    JOINS,
    FILES
  }

  private final Workbench workbench;
  private final Views views;
  private final JTextField title = new JTextField("Listening test");
  private final Picker<Design> design =
      new Picker<Design>("test design", "What listeners are asked", this::suit)
          .offering(List.of(Design.values()), one -> one.label);
  private final Picker<From> from =
      new Picker<From>("test stimuli", "Each take or subfolder is a condition", chosen -> update())
          .offering(
              List.of(From.values()),
              one ->
                  switch (one) {
                    case TAKES -> "Takes";
                    case JOINS -> "The joins of takes";
                    case FILES -> "A folder of sound files";
                  });
  private final Map<Take, JCheckBox> takes = new LinkedHashMap<>();
  private final JTextArea description = Text.paragraph("");
  private final JButton source = Text.literal(new JButton());
  private final JSpinner practice = new JSpinner(new SpinnerNumberModel(2, 0, 20, 1));
  private final JSpinner subset = new JSpinner(new SpinnerNumberModel(0, 0, 10_000, 1));
  private Optional<Path> sentences = Optional.empty();
  private Optional<Path> sounds = Optional.empty();

  BuildDialog(Workbench workbench, Views views) {
    this.workbench = workbench;
    this.views = views;
    source.addActionListener(
        event -> {
          if (from.value() == From.FILES) {
            sounds = views.chooseFolder("Folder of Sound Files").or(() -> sounds);
          } else {
            sentences =
                views.chooseFile("Sentences, One on Each Line", "Lists of sentences", "txt", "tsv");
          }
          update();
        });
    suit(design.value());
  }

  /** Empty if the user gives up. */
  Optional<Function<Progress, TestFolder>> ask(JComponent parent) {
    JPanel form = form();
    while (JOptionPane.showOptionDialog(
            parent.getTopLevelAncestor(),
            form,
            "New Listening Test",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            new String[] {"Build…", "Cancel"},
            "Build…")
        == 0) {
      if (from.value() == From.FILES
          ? sounds.isEmpty()
          : takes.values().stream().noneMatch(JCheckBox::isSelected)
              || workbench.voice().get().isEmpty()) {
        views.showError(
            from.value() == From.FILES
                ? "Choose the folder of sound files."
                : "Choose at least one take, of a voice that is open.");
      } else {
        return views
            .chooseFolder("Choose Where to Keep the Test and Its Answers")
            .map(this::unused)
            .map(this::work);
      }
    }
    return Optional.empty();
  }

  /** The folder if it is empty, or else a new one in it. */
  private Path unused(Path folder) {
    String[] inside = folder.toFile().list();
    if (inside == null || inside.length == 0) {
      return folder;
    }
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> folder.resolve("test-" + n))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }

  /** It keeps what was last chosen, but offers the takes as they are now. */
  private JPanel form() {
    takes.clear();
    JPanel boxes = new JPanel(new MigLayout("insets 2, wrap 3"));
    List<Take> compared = Comparison.takes(workbench.session().get());
    for (Take take : workbench.session().get().takes()) {
      JCheckBox box = Text.literal(new JCheckBox("", compared.contains(take)));
      box.setText(take.name());
      takes.put(take, box);
      boxes.add(box, "wmax 110");
    }
    subset.setToolTipText("Each listener gets this many, drawn at random; 0 gives all");
    JPanel form = new JPanel(new MigLayout("insets 0, wrap 2", "[][360!, fill]"));
    BiConsumer<String, JComponent> row =
        (label, control) -> {
          control.setName(Objects.requireNonNullElse(control.getName(), label));
          form.add(new JLabel(label));
          form.add(control, "hmax 90");
        };
    row.accept("Title", title);
    row.accept("Design", design);
    form.add(description, "skip, h 38!");
    row.accept("Stimuli", from);
    row.accept("Takes", new JScrollPane(boxes));
    source.setName("From");
    row.accept("Material", source);
    row.accept("Practice trials", practice);
    row.accept("Trials per listener (0: all)", subset);
    update();
    return form;
  }

  private void suit(Design chosen) {
    from.setValue(
        chosen == Design.AUDIBLE ? From.JOINS : sounds.isPresent() ? From.FILES : From.TAKES);
    description.setText(chosen.description);
    update();
  }

  private void update() {
    boolean files = from.value() == From.FILES;
    takes.values().forEach(box -> box.setEnabled(!files));
    source.setText(
        (files ? sounds : sentences)
            .map(FileNames::name)
            .orElse(
                files ? "Choose the folder…" : "What the takes say now. Choose other sentences…"));
  }

  private Function<Progress, TestFolder> work(Path folder) {
    From kind = from.value();
    List<Take> chosen =
        takes.keySet().stream()
            .filter(take -> Objects.requireNonNull(takes.get(take)).isSelected())
            .toList();
    Optional<Synthesiser> voice = workbench.voice().get();
    ListeningTest blank =
        new ListeningTest(
            UUID.randomUUID().toString(),
            title.getText(),
            design.value(),
            List.of(),
            (Integer) practice.getValue(),
            (Integer) subset.getValue());
    Optional<Path> list = sentences;
    Optional<Path> files = sounds;
    return progress -> {
      List<Prompt> prompts = list.map(Census::sentencesIn).orElse(List.of());
      List<Stimulus.Sounded> all =
          switch (kind) {
            case TAKES -> Sources.takes(voice.orElseThrow(), chosen, prompts, progress);
            case JOINS -> Sources.joins(voice.orElseThrow(), chosen, prompts, progress);
            case FILES -> Sources.files(files.orElseThrow(), progress);
          };
      return TestFolder.create(
          folder,
          new ListeningTest(
              blank.id(),
              blank.title(),
              blank.design(),
              all.stream().map(Stimulus.Sounded::stimulus).toList(),
              blank.practice(),
              blank.subset()),
          all.stream().map(Stimulus.Sounded::audio).toList(),
          progress);
    };
  }
}
