package org.splicebench.app.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.splicebench.api.ui.Text;
import org.splicebench.app.store.Export;
import org.splicebench.app.store.Settings;
import org.splicebench.io.FileNames;

/** Questions, messages and file choosers. */
final class Dialogs {
  private final JFrame frame;
  private final Settings settings;

  Dialogs(JFrame frame, Settings settings) {
    this.frame = frame;
    this.settings = settings;
  }

  void error(String message) {
    JOptionPane.showMessageDialog(frame, body(message), "Splicebench", JOptionPane.ERROR_MESSAGE);
  }

  void inform(String title, String message) {
    JOptionPane.showMessageDialog(frame, body(message), title, JOptionPane.PLAIN_MESSAGE);
  }

  /** The index of the chosen answer; the last one if the dialog is closed. */
  int ask(String title, String question, String... answers) {
    int chosen =
        JOptionPane.showOptionDialog(
            frame,
            body(question),
            title,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            answers,
            answers[0]);
    return chosen < 0 ? answers.length - 1 : chosen;
  }

  Optional<String> askText(String title, String question, String present) {
    Object answer =
        JOptionPane.showInputDialog(
            frame, question, title, JOptionPane.PLAIN_MESSAGE, null, null, present);
    return Optional.ofNullable(answer)
        .map(text -> text.toString().strip())
        .filter(text -> !text.isEmpty());
  }

  /** With no extensions, any file may be chosen. */
  Optional<Path> chooseFile(String title, String kind, String... extensions) {
    JFileChooser chooser = chooser(title);
    if (extensions.length > 0) {
      chooser.setFileFilter(new FileNameExtensionFilter(kind, extensions));
    }
    return chosen(chooser, chooser.showOpenDialog(frame));
  }

  Optional<Path> chooseFolder(String title) {
    JFileChooser chooser = chooser(title);
    // Showing the files lets the user see that this is the right folder.
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    return chosen(chooser, chooser.showDialog(frame, "Choose"))
        .map(path -> Files.isRegularFile(path) ? path.resolve("..").normalize() : path);
  }

  /** Asks before a file is replaced. */
  Optional<Path> chooseOutput(String title, String name, String kind, String extension) {
    return choosePlace(title, name, kind, extension).filter(file -> mayReplace(List.of(file)));
  }

  /** Whether the files may be written. */
  boolean mayReplace(List<Path> files) {
    List<String> there = files.stream().filter(Files::exists).map(FileNames::name).toList();
    return there.isEmpty()
        || ask(
                "Replace",
                "Replace "
                    + String.join(", ", there.subList(0, Math.min(there.size(), 10)))
                    + (there.size() > 10 ? " and " + (there.size() - 10) + " more?" : "?"),
                "Replace",
                "Cancel")
            == 0;
  }

  /** Adds the extension if it is missing. */
  Optional<Path> choosePlace(String title, String name, String kind, String extension) {
    JFileChooser chooser = chooser(title);
    chooser.setFileFilter(new FileNameExtensionFilter(kind, extension));
    chooser.setSelectedFile(
        new File(chooser.getCurrentDirectory(), Export.fileName(name) + "." + extension));
    return chosen(chooser, chooser.showSaveDialog(frame))
        .map(
            path ->
                FileNames.extension(path).equalsIgnoreCase(extension)
                    ? path
                    : path.resolveSibling(FileNames.name(path) + "." + extension));
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser =
        new JFileChooser(
            settings.recent().stream()
                .findFirst()
                .map(path -> path.resolve("..").normalize())
                .filter(Files::isDirectory)
                .orElse(Path.of("").toAbsolutePath())
                .toFile());
    chooser.setDialogTitle(title);
    return chooser;
  }

  private static Optional<Path> chosen(JFileChooser chooser, int answer) {
    return answer == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath().toAbsolutePath().normalize())
        : Optional.empty();
  }

  /** Asks for text of any length. */
  Optional<String> askParagraph(String title, String question, String present, String verb) {
    return askRows(title, question, present, verb, 5);
  }

  Optional<String> askRows(String title, String question, String present, String verb, int rows) {
    JTextArea area = new JTextArea(present, rows, 20);
    area.setName("answer");
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "none");
    JOptionPane pane =
        new JOptionPane(
            new Object[] {body(question), new JScrollPane(area)},
            JOptionPane.PLAIN_MESSAGE,
            JOptionPane.DEFAULT_OPTION,
            null,
            new String[] {verb, "Cancel"},
            verb) {
          @Override
          public void selectInitialValue() {
            super.selectInitialValue();
            area.requestFocusInWindow();
          }
        };
    JDialog dialog = pane.createDialog(frame, title);
    dialog.setVisible(true);
    dialog.dispose();
    return Optional.of(area.getText().strip())
        .filter(text -> verb.equals(pane.getValue()) && !text.isEmpty());
  }

  private static JComponent body(String message) {
    JTextArea text = Text.paragraph(message);
    text.setName("dialog text");
    int width = UIScale.scale(440);
    text.setSize(width, Short.MAX_VALUE);
    JScrollPane scroll = new JScrollPane(text);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll.setOpaque(false);
    scroll.getViewport().setOpaque(false);
    scroll.setPreferredSize(
        new Dimension(
            width + UIScale.scale(14),
            Math.min(UIScale.scale(400), text.getPreferredSize().height + 4)));
    return scroll;
  }
}
