package org.splicebench.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Mfcc;
import org.splicebench.analysis.Power;
import org.splicebench.analysis.Spectra;
import org.splicebench.corpus.Recording;
import org.splicebench.cost.Inventory;
import org.splicebench.io.SoundFiles;
import org.splicebench.io.WavWriter;
import org.splicebench.prompt.Prompt;
import org.splicebench.repair.FusionSettings;
import org.splicebench.repair.Repairs;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;
import org.splicebench.vocoder.EnvelopeTrack;
import org.splicebench.vocoder.Epoch;
import org.splicebench.vocoder.Resynthesis;

/**
 * Says recordings again without their own units, with their durations and F0 imposed, and measures
 * how far the sonorants are from the natural ones (Wouters and Macon 2000, section 3).
 */
public final class FusionExperiment {
  private static final int SENTENCES = 30;

  /**
   * Mean distances in dB: between the all-pole envelopes, and between mel cepstra of the written
   * files.
   */
  public record Distance(double envelopesDb, double filesDb) {}

  /**
   * How near the harmonics alone, with nothing changed, come to the recordings in voiced speech.
   */
  public record Transparency(double snrDb, double cepstralDb) {}

  private final Synthesiser voice;
  private final List<Recording> sentences;

  /** Takes 30 seeded sentences; with {@code forTuning}, 30 others. */
  public FusionExperiment(Synthesiser voice, boolean forTuning) {
    this.voice = voice;
    List<Recording> all = new ArrayList<>(voice.corpus().recordings());
    Collections.shuffle(all, new Random(2000));
    all.sort(
        Comparator.comparing(recording -> recording.seconds() < 1.5 || recording.seconds() > 30));
    int count = Math.min(SENTENCES, all.size() / 2);
    if (count == 0) {
      throw new InputException("The experiment needs at least 2 recordings.");
    }
    sentences = List.copyOf(all.subList(forTuning ? count : 0, forTuning ? 2 * count : count));
  }

  public int sentences() {
    return sentences.size();
  }

  /** Writes each sentence into the folder, and measures it. */
  public Distance run(
      String smoothing,
      FusionSettings settings,
      boolean onePerDiphone,
      Path folder,
      Progress progress) {
    List<double[]> sums =
        Parallel.map(
            sentences,
            "Measuring " + smoothing,
            progress,
            recording -> {
              Take plain = Take.of(recording.name(), Prompt.like(recording));
              Take take =
                  plain
                      .withCosts(plain.costs().withInventory(new Inventory(onePerDiphone, true)))
                      .withSmoothing(smoothing)
                      .withRepairs(Repairs.NONE.withProsody(true, false).withFusion(settings));
              return measure(
                  voice.synthesise(take, Progress.NONE),
                  recording,
                  folder.resolve(recording.name() + ".wav"));
            });
    IntToDoubleFunction total = column -> sums.stream().mapToDouble(sum -> sum[column]).sum();
    if (total.applyAsDouble(2) == 0) {
      throw new InputException("These recordings have no sonorants to measure.");
    }
    return new Distance(
        total.applyAsDouble(0) / total.applyAsDouble(2),
        total.applyAsDouble(1) / total.applyAsDouble(2));
  }

  public Transparency transparency(Progress progress) {
    List<double[]> sums = Parallel.map(sentences, "Resynthesising", progress, this::resynthesise);
    IntToDoubleFunction total = column -> sums.stream().mapToDouble(sum -> sum[column]).sum();
    return new Transparency(
        Power.decibels(total.applyAsDouble(0)) - Power.decibels(total.applyAsDouble(1)),
        total.applyAsDouble(2) / Math.max(1, total.applyAsDouble(3)));
  }

  /** The sums of both distances, and the number of frames. */
  private double[] measure(Synthesis said, Recording recording, Path file) {
    int rate = voice.corpus().rate();
    WavWriter.write(file, said.audio(), voice.corpus().bits());
    Version natural = Version.naturalOf(said).orElseThrow();
    double[] places =
        natural.places(phone -> voice.corpus().phoneSet().phoneClass(phone.id()).sonorant());
    Version written =
        new Version(said.rendering().withAudio(SoundFiles.read(file).speech()), natural.slots());
    EnvelopeTrack wanted = EnvelopeTrack.of(natural.audio(), recording.analysis().marks());
    EnvelopeTrack joined =
        new EnvelopeTrack(
            said.repaired().before().rendering().audio(), said.repaired().before().marks());
    double envelopes =
        Arrays.stream(places)
            .map(place -> said.rendering().secondsAt(place) * rate)
            .map(
                sample ->
                    said.repaired()
                        .stretchAt(sample)
                        .map(stretch -> stretch.at(sample))
                        .orElseGet(() -> joined.at(sample))
                        .decibelsFrom(wanted.at(sample), rate))
            .sum();
    return new double[] {
      envelopes, Arrays.stream(written.decibelsFrom(natural, places)).sum(), places.length
    };
  }

  /**
   * Over the voiced periods: the energy, the error's energy, the sum of cepstral distances, and
   * their number.
   */
  private double[] resynthesise(Recording recording) {
    Audio audio = recording.audio(Analysis.RATE);
    List<Epoch> marks = EnvelopeTrack.of(audio, recording.analysis().marks()).marks();
    Audio made = Resynthesis.harmonicPart(audio, marks);
    Spectra original = new Spectra(audio, 400);
    Spectra copy = new Spectra(made, 400);
    double[] sums = new double[4];
    for (int m = 1; m < marks.size() - 2; m++) {
      if (marks.get(m).voiced() && marks.get(m + 1).voiced()) {
        for (int n = marks.get(m).position(); n < marks.get(m + 1).position(); n++) {
          sums[0] += audio.at(n) * audio.at(n);
          sums[1] += Math.pow(audio.at(n) - made.at(n), 2);
        }
        sums[2] +=
            Mfcc.decibelsBetween(
                original.at(marks.get(m).position(), 400).mfcc(),
                copy.at(marks.get(m).position(), 400).mfcc());
        sums[3]++;
      }
    }
    return sums;
  }
}
