package org.splicebench.plugins.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Comparison;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Bar;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.ValueSlider;
import org.splicebench.hybrid.Hybrid;
import org.splicebench.take.Take;
import org.splicebench.take.TakeKind;

/** The take's system and output, and its expert settings in a pop-up. */
final class HybridControls extends JPanel {
  private final Workbench workbench;
  private final List<ValueSlider> sliders = new ArrayList<>();
  private final JPanel expert = new JPanel(new MigLayout("insets 8, wrap 2", "[][200!, fill]"));

  HybridControls(Workbench workbench, Views views) {
    super(new MigLayout("insets 0"));
    this.workbench = workbench;
    Picker<Optional<Hybrid.Method>> system =
        new Picker<Optional<Hybrid.Method>>(
                "hybrid system",
                "How this take is made. The first hybrid take trains on the voice, which takes about a second for each minute of speech",
                chosen -> {
                  workbench.editTake(
                      "Choose System",
                      take ->
                          take.withKind(
                              chosen
                                  .map(method -> settings(take).withMethod(method).kind())
                                  .orElse(TakeKind.SELECTION)));
                  workbench.playTake();
                })
            .offering(
                Stream.concat(
                        Stream.of(Optional.<Hybrid.Method>empty()),
                        Stream.of(Hybrid.Method.values()).map(Optional::of))
                    .toList(),
                one ->
                    one.map(
                            method ->
                                switch (method) {
                                  case HMM -> "HMM alone";
                                  case PLAIN -> "Plain hybrid";
                                  case COMPENSATED -> "Compensated hybrid";
                                })
                        .orElse("Unit selection"));
    Picker<Boolean> output =
        new Picker<Boolean>(
                "hybrid output",
                "The paper puts the chosen phones' features through the MLSA filter. Their own samples keep the full band, and can be smoothed",
                waveform -> {
                  workbench.editTake(
                      "Hybrid Output",
                      take -> take.withKind(settings(take).withWaveform(waveform).kind()));
                  workbench.playTake();
                })
            .offering(
                List.of(false, true), waveform -> waveform ? "Waveform units" : "MLSA filter");
    slider(
        "Clusters (J)",
        "How many clusters each phone draws on",
        new ValueSlider.Range(1, Hybrid.MOST, 1, Hybrid.MOST, 0));
    slider(
        "Nearest (k)",
        "How many phones each cluster gives",
        new ValueSlider.Range(1, Hybrid.MOST, 1, Hybrid.MOST, 0));
    slider(
        "Cepstral share (w)",
        "The rest of the join cost is articulatory",
        new ValueSlider.Range(0, 1, 0.05, 1, 2));
    slider(
        "Pitch limit (st)",
        "How far a phone's F0 may lie from the usual for its place in like phrases",
        new ValueSlider.Range(0, 12, 0.5, 100, 1));
    slider(
        "Target weight",
        "What each dB from the HMM's trajectory costs. The paper has 0, and searches on join cost alone, which is less intelligible here",
        new ValueSlider.Range(0, 1, 0.05, 10, 2));
    JPopupMenu popup = new JPopupMenu();
    popup.add(expert);
    JButton more = new JButton("Settings ▾");
    more.setName("hybrid settings");
    more.addActionListener(event -> popup.show(more, 0, more.getHeight()));
    add(
        Bar.of(
            system,
            output,
            more,
            Bar.button(
                "Compare the systems",
                "Open the HMM voice, the plain hybrid and the compensated hybrid in the Compare panel",
                () -> {
                  workbench.edit(
                      "Hybrid Variants",
                      session ->
                          Comparison.ofVariants(
                              session,
                              Stream.of(Hybrid.Method.values())
                                  .map(
                                      method ->
                                          session
                                              .take()
                                              .withKind(
                                                  settings(session.take())
                                                      .withMethod(method)
                                                      .kind())
                                              .withName(method.label()))
                                  .toList()));
                  views.reveal(Comparison.PANEL);
                })),
        "wmin 0");
    workbench
        .session()
        .watch(
            session -> {
              Optional<Hybrid.Method> method = Hybrid.of(session.take()).map(Hybrid::method);
              Hybrid now = settings(session.take());
              system.setValue(method);
              output.setValue(now.waveform());
              Stream.of(output, more)
                  .forEach(
                      control ->
                          control.setEnabled(
                              method.filter(one -> one != Hybrid.Method.HMM).isPresent()));
              IntStream.range(0, sliders.size())
                  .forEach(i -> sliders.get(i).setValue(values(now)[i]));
            });
  }

  private static Hybrid settings(Take take) {
    return Hybrid.of(take).orElse(Hybrid.DEFAULT);
  }

  private static double[] values(Hybrid own) {
    return new double[] {
      own.clusters(), own.nearest(), own.cepstralShare(), own.pitchLimit(), own.targetWeight()
    };
  }

  private void slider(String name, String tip, ValueSlider.Range range) {
    int index = sliders.size();
    sliders.add(
        new ValueSlider(
            name,
            range,
            (value, settled) ->
                workbench.adjustTake(
                    name,
                    settled,
                    take -> {
                      Hybrid old = settings(take);
                      double[] all = values(old);
                      all[index] = value;
                      return take.withKind(
                          new Hybrid(
                                  old.method(),
                                  old.waveform(),
                                  (int) all[0],
                                  (int) all[1],
                                  all[2],
                                  all[3],
                                  all[4])
                              .kind());
                    })));
    JLabel label = new JLabel(name);
    label.setToolTipText(Text.tooltip(tip));
    expert.add(label);
    expert.add(sliders.get(index));
  }
}
