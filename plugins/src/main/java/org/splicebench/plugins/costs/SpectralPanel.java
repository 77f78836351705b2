package org.splicebench.plugins.costs;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.function.BiFunction;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.ValueSlider;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.take.Take;

/** The metric and the PCA of the join vector, with a line that says what they do at present. */
final class SpectralPanel extends JPanel {
  private final Workbench workbench;
  private final JCheckBox mahalanobis;
  private final JCheckBox pca;
  private final JCheckBox whiten;
  private final ValueSlider kept;
  private final JTextArea note = Text.paragraph("");

  SpectralPanel(Workbench workbench) {
    super(new MigLayout("insets 0 7 0 0, gap 3 1, wrap 2, hidemode 3", "[108!][grow, fill]"));
    this.workbench = workbench;
    mahalanobis =
        toggle(
            "Mahalanobis",
            "Off, each spectral sub-cost is a Euclidean distance. On, its coefficients are first decorrelated and evened out over the corpus's joins.",
            SpectralSettings::withMahalanobis);
    pca =
        toggle(
            "PCA",
            "Rotates the join vector onto the principal components of the corpus's joins, and keeps as many as the slider says.",
            SpectralSettings::withPca);
    whiten =
        toggle(
            "Whiten",
            "Gives every kept component the same variance.",
            (settings, on) -> settings.withWhitening(on).withPca(on || settings.pca()));
    kept =
        new ValueSlider(
            "components",
            new ValueSlider.Range(1, 18, 1, 1000, 0),
            (count, settled) ->
                workbench.adjustTake(
                    "Components Kept",
                    settled,
                    take ->
                        with(
                            take,
                            take.costs()
                                .spectral()
                                .keeping(
                                    count >= size(take) ? SpectralSettings.ALL : (int) count))));
    note.setName("pca note");
    note.putClientProperty(FlatClientProperties.STYLE_CLASS, "small");
    add(pca);
    add(kept);
    add(whiten);
    add(mahalanobis);
    add(note, "span, growx, wmin 0, gapleft 3");
    workbench.session().watch(session -> follow(session.take()));
  }

  private JCheckBox toggle(
      String label, String tip, BiFunction<SpectralSettings, Boolean, SpectralSettings> change) {
    JCheckBox box = new JCheckBox(label);
    box.setName(label);
    box.setToolTipText(Text.tooltip(tip));
    box.addActionListener(
        event ->
            workbench.editTake(
                label,
                take -> with(take, change.apply(take.costs().spectral(), box.isSelected()))));
    return box;
  }

  private void follow(Take take) {
    SpectralSettings settings = take.costs().spectral();
    int size = size(take);
    mahalanobis.setSelected(settings.mahalanobis());
    pca.setSelected(settings.pca());
    whiten.setSelected(settings.pca() && settings.whiten());
    kept.setMost(Math.max(2, size));
    kept.setValue(Math.max(1, settings.withPca(true).kept(size)));
    kept.setDimmed(!settings.pca());
    note.setVisible(settings.pca());
    if (settings.pca() && !note.getText().equals(explain(settings, size))) {
      note.setText(explain(settings, size));
    }
  }

  private static String explain(SpectralSettings settings, int size) {
    if (size == 0) {
      return "No spectral sub-cost is on, so PCA has nothing to act on.";
    }
    if (settings.keepsDistances(size)) {
      return "With all "
          + size
          + " components and no whitening, PCA only rotates: no cost changes.";
    }
    return settings.kept(size) == size
        ? "Whitening all " + size + " components evens out the spectral weights."
        : "Keeps " + settings.kept(size) + " of " + size + " components.";
  }

  private static int size(Take take) {
    return take.costs().blockWeights().keySet().stream().mapToInt(SpectralBlock::size).sum();
  }

  private static Take with(Take take, SpectralSettings settings) {
    return take.withCosts(take.costs().withSpectral(settings));
  }
}
