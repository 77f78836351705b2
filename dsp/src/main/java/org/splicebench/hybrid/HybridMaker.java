package org.splicebench.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.prompt.Target;
import org.splicebench.render.Crossfade;
import org.splicebench.render.PlainJoin;
import org.splicebench.render.Rendering;
import org.splicebench.repair.Repaired;
import org.splicebench.select.Parasites;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;
import org.splicebench.take.TakeMaker;

/** Makes the takes that {@link Hybrid} describes. */
public final class HybridMaker implements TakeMaker {
  /**
   * The usual postfilter, against the muffled sound of averaged spectra. Targets are left without
   * it.
   */
  private static final double SHARPENING = 0.2;

  /**
   * Unless its joins are plain, a take's features are blended over this many frames on each side of
   * one.
   */
  private static final int BLEND_FRAMES = 3;

  @Override
  public String name() {
    return Hybrid.NAME;
  }

  @Override
  public Synthesis synthesise(Synthesiser voice, Take take, Progress progress) {
    Hybrid settings = Hybrid.of(take).orElseThrow();
    Target target = voice.target(take.prompt());
    if (settings.method() == Hybrid.Method.HMM) {
      return alone(voice, take, target, progress);
    }
    HybridSearch search = search(voice, take, settings, progress);
    List<String> notices = new ArrayList<>();
    IntStream.range(0, search.chosen().size())
        .filter(n -> search.expansions().get(n).relaxed())
        .forEach(
            n ->
                notices.add(
                    "Every "
                        + target.slots().get(2 * n).phone().shown()
                        + " is banned, held out or parasitic, so one is used all the same."));
    if (!take.choices().pins().isEmpty()) {
      notices.add("The hybrid chooses whole phones, so pins are not used.");
    }
    if (!settings.waveform()
        && !List.of(PlainJoin.NAME, Crossfade.NAME).contains(take.smoothing())) {
      notices.add(
          "Through the MLSA filter, joins are only blended. Choose waveform output for \""
              + take.smoothing()
              + "\".");
    }
    Synthesis joined = voice.render(take, target, search.units(), notices, progress);
    return settings.waveform() ? joined : vocoded(joined, search);
  }

  /** What a plain or compensated take chooses, and from what. */
  public static HybridSearch search(
      Synthesiser voice, Take take, Hybrid settings, Progress progress) {
    HybridVoice trained = HybridVoice.of(voice, progress);
    Target target = voice.target(take.prompt());
    Set<Integer> barred =
        Stream.concat(
                take.choices().bans().stream().flatMap(ref -> voice.corpus().find(ref).stream()),
                take.choices().parasites() == Parasites.PENALISE
                    ? voice.corpus().parasiticUnits()
                    : Stream.empty())
            .map(Unit::index)
            .collect(Collectors.toSet());
    return HybridSearch.of(
        trained,
        phones(target),
        generate(trained, target),
        settings,
        phone ->
            !barred.contains(phone.first().index())
                && !barred.contains(phone.second().index())
                && !(take.costs().inventory().withoutOwn() && target.owns(phone.first())),
        progress);
  }

  /**
   * The mel-cepstra of one phone of the recording that the take's target came from, if there is
   * one.
   */
  public static Optional<Course> natural(
      Synthesiser voice, Take take, int phone, Progress progress) {
    Target target = voice.target(take.prompt());
    double[] edges = target.edgeSeconds();
    return target
        .natural()
        .filter(recording -> target.spansNatural())
        .map(
            recording -> {
              Frames cepstra = Acoustics.of(recording);
              List<Phone> phones = phones(target);
              return new Course(
                  cepstra,
                  HybridVoice.of(voice, progress)
                      .hmms
                      .align(
                          phones,
                          IntStream.rangeClosed(0, phones.size())
                              .mapToObj(
                                  n -> Math.min(cepstra.rows(), Acoustics.frameAt(edges[2 * n])))
                              .toList(),
                          cepstra)
                      .get(phone));
            });
  }

  private static List<Phone> phones(Target target) {
    return IntStream.range(0, target.slots().size() / 2)
        .mapToObj(n -> target.slots().get(2 * n).phone())
        .toList();
  }

  /** A recording gives every duration, and typed text only those of its pauses. */
  private static HmmVoice.Generated generate(HybridVoice trained, Target target) {
    List<Phone> phones = phones(target);
    return trained.hmms.generate(
        phones,
        trained.hmms.timing(
            phones,
            n ->
                target.natural().isPresent() || phones.get(n).isPause()
                    ? (target.slots().get(2 * n).seconds()
                            + target.slots().get(2 * n + 1).seconds())
                        / Acoustics.STEP_SECONDS
                    : 0));
  }

  /** The HMM voice's own sound, as one made recording with no joins. */
  private static Synthesis alone(Synthesiser voice, Take take, Target target, Progress progress) {
    HmmVoice.Generated generated = generate(HybridVoice.of(voice, progress), target);
    int rate = voice.corpus().rate();
    double[] f0 =
        IntStream.range(0, generated.f0Hz().rows())
            .mapToDouble(t -> generated.f0Hz().get(t, 0))
            .toArray();
    Recording made =
        Recording.of(
            "HMM voice",
            Acoustics.speak(
                Acoustics.sharpened(generated.cepstra(), SHARPENING),
                f0,
                (int) (f0.length * Acoustics.STEP_SECONDS * rate),
                rate));
    List<Cut> cuts =
        DoubleStream.concat(
                generated.phones().stream()
                    .flatMapToDouble(
                        course ->
                            DoubleStream.of(0, 0.5)
                                .map(
                                    share ->
                                        (course.edges().get(0) + share * course.length())
                                            * Acoustics.STEP_SECONDS)),
                DoubleStream.of(made.seconds()))
            .mapToObj(seconds -> Cut.near(made.analysis(), seconds))
            .toList();
    return voice.render(
        take,
        target,
        IntStream.range(0, target.slots().size())
            .mapToObj(
                slot ->
                    new Unit(
                        -1 - slot,
                        made,
                        target.slots().get(slot),
                        cuts.get(slot),
                        cuts.get(slot + 1),
                        0))
            .toList(),
        List.of(),
        progress);
  }

  /** The same take on the same time axis, with its sound made from the units' features. */
  private static Synthesis vocoded(Synthesis joined, HybridSearch search) {
    Rendering rendering = joined.rendering();
    DoubleUnaryOperator imposed = joined.target().f0Contour();
    boolean imposing = joined.take().repairs().impose();
    double[] edges = joined.target().edgeSeconds();
    double[][] cepstra = new double[Acoustics.frameAt(rendering.audio().seconds()) + 1][];
    double[] f0 = new double[cepstra.length];
    for (int t = 0; t < cepstra.length; t++) {
      double place = rendering.placeAt(t * Acoustics.STEP_SECONDS);
      int slot = rendering.slotAt(t * Acoustics.STEP_SECONDS);
      double seconds = rendering.sourceAt(t * Acoustics.STEP_SECONDS).seconds();
      Frames own = search.chosen().get(slot / 2).phone().course().frames();
      cepstra[t] = own.row(Math.min(own.rows() - 1, Acoustics.frameAt(seconds)));
      double hz = joined.selection().units().get(slot).recording().analysis().pitch().hzAt(seconds);
      f0[t] =
          imposing && hz > 0
              ? imposed.applyAsDouble(
                  edges[slot] + (place - slot) * (edges[slot + 1] - edges[slot]))
              : hz;
    }
    joined.artificialJoins().stream()
        .filter(
            join ->
                !Objects.requireNonNull(joined.repaired().treatments().get(join))
                    .smoothing()
                    .equals(PlainJoin.NAME))
        .forEach(
            join ->
                blend(
                    cepstra,
                    f0,
                    (int) Math.ceil(rendering.joinSeconds(join) / Acoustics.STEP_SECONDS)));
    Audio audio =
        Acoustics.speak(
            Frames.of(List.of(cepstra), Acoustics.WIDTH),
            f0,
            rendering.audio().length(),
            rendering.audio().rate());
    Repaired old = joined.repaired();
    return new Synthesis(
        joined.take(),
        joined.target(),
        joined.selection(),
        new Repaired(
            rendering.withAudio(audio),
            old.before(),
            old.after(),
            old.treatments(),
            old.stretches()),
        joined.parasites(),
        joined.notices());
  }

  /** Spreads the step into frame {@code at} over the frames on each side. */
  private static void blend(double[][] cepstra, double[] f0, int at) {
    if (at < 1 || at >= f0.length) {
      return;
    }
    double[] step = Vectors.minus(cepstra[at], cepstra[at - 1]);
    double ratio = f0[at] > 0 && f0[at - 1] > 0 ? f0[at] / f0[at - 1] : 1;
    for (int t = Math.max(0, at - BLEND_FRAMES); t < Math.min(f0.length, at + BLEND_FRAMES); t++) {
      double share = (t - at + BLEND_FRAMES + 0.5) / (2 * BLEND_FRAMES) - (t < at ? 0 : 1);
      Vectors.accumulate(cepstra[t], share, step);
      f0[t] *= Math.pow(ratio, share);
    }
  }
}
