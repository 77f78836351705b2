package org.splicebench.plugins.parasites;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.splicebench.InputException;
import org.splicebench.api.Variable;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Text;
import org.splicebench.parasite.Kind;

/**
 * The kinds of parasite on offer, of which the user's own are kept in the session, and the one that
 * is marked next.
 */
final class Kinds {
  private final Workbench workbench;
  final Variable<String> chosen = new Variable<>(Kind.PREGLOTTALIZATION.name());

  Kinds(Workbench workbench) {
    this.workbench = workbench;
  }

  List<Kind> all() {
    List<Kind> own = new ArrayList<>();
    for (Map.Entry<String, JsonNode> entry :
        workbench.session().get().settings(ParasitesPlugin.ID).path("kinds").properties()) {
      try {
        own.add(Kind.of(entry.getKey(), entry.getValue().asText()));
      } catch (InputException e) {
        workbench.tell("A kind of parasite in the session is left out: " + e.explanation());
      }
    }
    return Kind.standardAnd(own);
  }

  /** Asks for a new kind, or for other contexts of the chosen one. */
  void edit(JComponent parent, Consumer<String> failed) {
    JTextField name = new JTextField(chosen.get());
    JTextField contexts =
        new JTextField(
            all().stream()
                .filter(kind -> kind.name().equals(chosen.get()))
                .map(Kind::contexts)
                .findFirst()
                .orElse(""));
    name.setName("kind name");
    contexts.setName("kind contexts");
    JPanel form = new JPanel(new MigLayout("insets 0, wrap 2", "[][420!, fill]"));
    Stream.of(new JLabel("Name"), name, new JLabel("Contexts"), contexts).forEach(form::add);
    form.add(
        Text.paragraph(
            "A new name adds a kind, such as CREAK, CLICK or BREATH. A context says what comes before and after it, as in:\n    vowel|nasal _ pause, pause _ any\n"
                + "Use phones, their classes (plosive, affricate, fricative, nasal, approximant, vowel, pause), or any, speech, consonant, sonorant, voiced, voiceless, homorganic, preposition."),
        "skip, h 130!");
    while (JOptionPane.showConfirmDialog(
            parent.getTopLevelAncestor(),
            form,
            "Kind of Parasite",
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      try {
        add(Kind.of(name.getText(), contexts.getText()));
        return;
      } catch (InputException e) {
        failed.accept(e.explanation());
      }
    }
  }

  private void add(Kind kind) {
    workbench.edit(
        "Kind of Parasite",
        session -> {
          ObjectNode settings = JsonNodeFactory.instance.objectNode();
          ObjectNode kinds = settings.putObject("kinds");
          Stream.concat(all().stream(), Stream.of(kind))
              .filter(one -> !Kind.STANDARD.contains(one))
              .forEach(one -> kinds.put(one.name(), one.contexts()));
          return session.withSettings(ParasitesPlugin.ID, settings);
        });
    chosen.set(kind.name());
  }
}
