package org.splicebench.plugins.joins;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Text;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.SpectralSettings;

/** The result of a search for weights, with a button that makes it a new take. */
final class Offer extends JPanel {
  private final JTextArea text = Text.paragraph("");
  private final JButton accept;
  private @Nullable CostSettings settings;
  private List<CostInfo> searched = List.of();
  private String remark = "";

  /** {@code start} holds the button that begins the search. */
  Offer(Workbench workbench, JComponent start, String takeName) {
    super(new MigLayout("insets 4 8 3 6, gap 8, fillx, hidemode 3"));
    text.setName(takeName + " result");
    text.putClientProperty(Figure.CAPTION, "");
    accept =
        Actions.button(
            Actions.of(
                "Use as New Take",
                "",
                () -> {
                  CostSettings offered = Objects.requireNonNull(settings);
                  workbench.edit(
                      "New Take",
                      session ->
                          session.adding(
                              session
                                  .take()
                                  .withName(session.freeName() + " " + takeName + remark)
                                  .withCosts(applied(offered, session.take().costs()))));
                  workbench.playTake();
                }),
            "use " + takeName,
            "Use as new take",
            "Copy the present take with these weights");
    add(start, "top");
    add(text, "growx, pushx, w 0:0:");
    add(accept, "top");
  }

  void say(String message) {
    settings = null;
    text.setText(message);
    accept.setVisible(false);
  }

  /** Only what was searched is taken over: the rest may have been changed since. */
  private CostSettings applied(CostSettings found, CostSettings present) {
    SpectralSettings pca = found.spectral();
    CostSettings changed =
        present.withSpectral(
            present
                .spectral()
                .keeping(pca.components())
                .withPca(pca.pca())
                .withWhitening(pca.whiten()));
    for (CostInfo cost : searched) {
      changed = changed.with(cost.name(), found.weight(cost));
    }
    return changed;
  }

  /** {@code nameEnding} is added to the new take's name. */
  void offer(String message, CostSettings found, List<CostInfo> costs, String nameEnding) {
    searched = costs;
    remark = nameEnding;
    settings = found;
    text.setText(
        message
            + "\n"
            + found.enabled(costs).stream()
                .map(cost -> cost.label() + " " + Text.fixed(found.weight(cost).value(), 2))
                .collect(Collectors.joining(", "))
            + (found.spectral().pca() && found.spectral().components() != SpectralSettings.ALL
                ? "; PCA keeps " + found.spectral().components() + "."
                : found.spectral().pca() ? "." : "; no PCA."));
    accept.setVisible(true);
  }
}
