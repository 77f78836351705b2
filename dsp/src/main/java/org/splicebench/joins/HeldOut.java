package org.splicebench.joins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Mfcc;
import org.splicebench.analysis.Spectra;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Inventory;
import org.splicebench.prompt.Prompt;
import org.splicebench.prompt.Target;
import org.splicebench.render.Crossfade;
import org.splicebench.render.Rendering;
import org.splicebench.select.Choices;
import org.splicebench.select.Selection;
import org.splicebench.select.Selector;
import org.splicebench.signal.Frames;
import org.splicebench.take.Synthesiser;

/** A recording said again from the rest of its corpus, and how far the result is from it. */
final class HeldOut {
  static final int LEAST_RECORDINGS = 6;
  private static final double LONGEST_SECONDS = 30;
  private static final int WINDOW = 400;
  private static final double STEP_SECONDS = 0.01;

  /** A point in a slot, and the recording's cepstrum there. */
  private record Probe(int slot, double share, Frames mfcc) {}

  private final Synthesiser voice;
  private final Target target;
  private final List<Probe> probes = new ArrayList<>();

  HeldOut(Synthesiser voice, Recording recording) {
    this.voice = voice;
    target = voice.target(Prompt.like(recording));
    Spectra natural = new Spectra(recording.audio(Analysis.RATE), WINDOW);
    List<Unit> units = voice.corpus().unitsOf(recording);
    for (int slot = 0; slot < units.size(); slot++) {
      Unit unit = units.get(slot);
      int count = unit.phone().isPause() ? 0 : (int) Math.ceil(unit.seconds() / STEP_SECONDS);
      for (int i = 0; i < count; i++) {
        double share = (i + 0.5) / count;
        Frames mfcc = new Frames(1, Spectra.MFCC_COUNT);
        mfcc.set(
            0,
            natural
                .at(
                    (int) ((unit.start().seconds() + share * unit.seconds()) * Analysis.RATE),
                    WINDOW)
                .mfcc());
        probes.add(new Probe(slot, share, mfcc));
      }
    }
  }

  /** The recordings that are short enough, at random but sentences before single words. */
  static List<Recording> usable(Corpus corpus) {
    List<Recording> usable =
        new ArrayList<>(
            corpus.recordings().stream()
                .filter(recording -> recording.seconds() <= LONGEST_SECONDS)
                .toList());
    if (usable.size() < LEAST_RECORDINGS) {
      throw new InputException(
          "Tuning needs "
              + LEAST_RECORDINGS
              + " recordings of at most 30 s each, and this voice has "
              + usable.size()
              + ".");
    }
    Collections.shuffle(usable, new Random(2007));
    usable.sort(Comparator.comparing(recording -> recording.seconds() < 1.5));
    return usable;
  }

  /**
   * The mean mel-cepstral distance in dB over the speech, with each half-phone stretched to fit.
   */
  double distance(CostModel model, CostSettings settings) {
    Selection selection =
        new Selector(
                voice.corpus(),
                target,
                model,
                settings.withInventory(new Inventory(settings.inventory().onePerDiphone(), true)),
                Choices.NONE,
                Progress.NONE)
            .select();
    Rendering said = Rendering.of(selection.units(), Analysis.RATE, new Crossfade());
    Spectra spectra = new Spectra(said.audio(), WINDOW);
    return probes.stream()
        .mapToDouble(
            probe -> {
              Rendering.Span span = said.spans().get(probe.slot());
              return Mfcc.decibelsBetween(
                  probe.mfcc().row(0),
                  spectra
                      .at(
                          span.start() + (int) (probe.share() * (span.end() - span.start())),
                          WINDOW)
                      .mfcc());
            })
        .average()
        .orElse(0);
  }
}
