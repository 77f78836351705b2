package org.splicebench.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.io.Decimals;
import org.splicebench.io.Packed;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Ranks;
import org.splicebench.stats.Vectors;
import org.splicebench.take.Synthesiser;

/** All that the hybrid learns of a corpus. It may be used from several threads at once. */
public final class HybridVoice {
  private static final double LEAST_SECONDS = 30;
  private static final int LEAST_PHONES = 200;

  final HmmVoice hmms;
  final Intonation intonation;
  final Articulator articulator;
  final List<Cluster> clusters = new ArrayList<>();
  final JoinDistance joins;
  private final Map<Integer, List<Cluster>> byPhone;

  private HybridVoice(PhoneSet set, List<Material> all, Articulator articulator, Packed.Reader in) {
    this.articulator = articulator;
    hmms = HmmVoice.readFrom(in, set);
    List<NaturalPhone> phones = new ArrayList<>();
    for (Material one : all) {
      List<Integer> edges = Arrays.stream(in.ints()).boxed().toList();
      phones.addAll(
          NaturalPhone.in(
              one,
              IntStream.range(0, one.size())
                  .mapToObj(
                      n -> edges.subList(n * (Course.STATES + 1), (n + 1) * (Course.STATES + 1)))
                  .toList()));
    }
    for (int count = in.ints()[0]; count > 0; count--) {
      List<NaturalPhone> members = Arrays.stream(in.ints()).mapToObj(phones::get).toList();
      int[] lengths = in.ints();
      clusters.add(
          new Cluster(
              members,
              lengths[0],
              lengths[1],
              new Frames(in.floats(), Course.STATES * articulator.attributes().size()),
              new Residual(new Frames(in.floats(), Acoustics.WIDTH))));
    }
    byPhone =
        clusters.stream()
            .collect(
                Collectors.groupingBy(cluster -> cluster.members().get(0).first().phone().id()));
    intonation = new Intonation(phones);
    joins = new JoinDistance(articulator, phones);
  }

  /**
   * The voice's own: trained the first time, and then taken from the cache.
   *
   * @throws InputException if the corpus is too small
   */
  public static HybridVoice of(Synthesiser voice, Progress progress) {
    return voice.remember(
        HybridVoice.class,
        HybridVoice.class,
        () -> {
          Corpus corpus = voice.corpus();
          List<Material> all = material(corpus, corpus.recordings(), progress);
          Articulator articulator = Articulator.of(corpus, progress);
          return new HybridVoice(
              corpus.phoneSet(),
              all,
              articulator,
              corpus.derived(
                  "hybrid1", out -> train(corpus.phoneSet(), all, articulator, out, progress)));
        });
  }

  /** Trained on some of the recordings only, and not cached. */
  static HybridVoice on(Corpus corpus, List<Recording> recordings, Progress progress) {
    List<Material> all = material(corpus, recordings, progress);
    Articulator articulator = Articulator.train(corpus.phoneSet(), all, progress);
    Packed.Writer out = new Packed.Writer();
    train(corpus.phoneSet(), all, articulator, out, progress);
    return new HybridVoice(
        corpus.phoneSet(), all, articulator, Packed.open(out.toBytes()).orElseThrow());
  }

  public Articulator articulator() {
    return articulator;
  }

  /** Its size, in a line. */
  public String summary() {
    return clusters.stream().mapToInt(cluster -> cluster.members().size()).sum()
        + " phones in "
        + clusters.size()
        + " clusters, "
        + hmms.tiedStates()
        + " tied states, "
        + articulator.attributes().size()
        + " attributes";
  }

  /** A phone's clusters: those of its duration first, and then by how near their attributes are. */
  List<Cluster> clustersFor(Phone phone, int frames, double[] attributes) {
    List<Cluster> own = byPhone.getOrDefault(phone.id(), List.of());
    double[] distances =
        own.stream()
            .mapToDouble(
                cluster ->
                    1000.0 * cluster.lengthGap(frames)
                        + Vectors.distance(attributes, cluster.centre().row(0)))
            .toArray();
    return Arrays.stream(Ranks.ascending(distances)).mapToObj(own::get).toList();
  }

  private static List<Material> material(
      Corpus corpus, List<Recording> recordings, Progress progress) {
    List<Unit> spoken =
        recordings.stream()
            .flatMap(recording -> corpus.unitsOf(recording).stream())
            .filter(unit -> !unit.phone().isPause())
            .toList();
    double seconds = spoken.stream().mapToDouble(Unit::seconds).sum();
    if (seconds < LEAST_SECONDS || spoken.size() / 2 < LEAST_PHONES) {
      throw new InputException(
          "This voice is too small for the hybrid: it has "
              + Decimals.format(seconds, 0)
              + " s of speech in "
              + spoken.size() / 2
              + " phones, where "
              + (int) LEAST_SECONDS
              + " s and "
              + LEAST_PHONES
              + " phones are needed and 20 min are good. Add labelled recordings.");
    }
    return Material.of(corpus, Material.chosen(corpus, recordings), progress);
  }

  /** Writes what the constructor reads. */
  private static void train(
      PhoneSet set,
      List<Material> all,
      Articulator articulator,
      Packed.Writer out,
      Progress progress) {
    HmmVoice hmms = HmmTraining.train(set, all, progress);
    hmms.writeTo(out);
    record Compared(List<NaturalPhone> phones, List<Frames> attributes, List<Frames> residuals) {}
    List<Compared> compared =
        Parallel.map(
            all,
            "Measuring residuals",
            progress,
            one -> {
              List<List<Integer>> timing = hmms.align(one);
              List<NaturalPhone> phones = NaturalPhone.in(one, timing);
              Frames attributes = articulator.of(one.cepstra());
              Frames made = hmms.generate(one.phones(), timing).cepstra();
              return new Compared(
                  phones,
                  phones.stream()
                      .map(
                          phone ->
                              Frames.of(
                                  List.of(phone.course().in(attributes).stateMeans()),
                                  Course.STATES * attributes.width()))
                      .toList(),
                  phones.stream()
                      .map(
                          phone -> {
                            Frames residual = phone.course().normalised();
                            float[] theirs = phone.course().in(made).normalised().values();
                            IntStream.range(0, theirs.length)
                                .forEach(i -> residual.values()[i] -= theirs[i]);
                            return residual;
                          })
                      .toList());
            });
    List<Clustering.Point> points = new ArrayList<>();
    for (Compared one : compared) {
      out.ints(
          one.phones().stream()
              .flatMap(phone -> phone.course().edges().stream())
              .mapToInt(Integer::intValue)
              .toArray());
      IntStream.range(0, one.phones().size())
          .forEach(
              n ->
                  points.add(
                      new Clustering.Point(
                          points.size(), one.phones().get(n), one.attributes().get(n))));
    }
    List<Frames> residuals = compared.stream().flatMap(one -> one.residuals().stream()).toList();
    List<List<List<Clustering.Point>>> groups = Clustering.of(points, progress);
    out.ints(groups.stream().mapToInt(List::size).sum());
    for (List<List<Clustering.Point>> group : groups) {
      IntSummaryStatistics lengths =
          group.stream()
              .flatMap(List::stream)
              .mapToInt(point -> point.phone().course().length())
              .summaryStatistics();
      for (List<Clustering.Point> members : group) {
        double[] centre = new double[members.get(0).attributes().width()];
        members.forEach(
            point -> Vectors.accumulate(centre, 1.0 / members.size(), point.getPoint()));
        out.ints(members.stream().mapToInt(Clustering.Point::number).toArray());
        out.ints(lengths.getMin(), lengths.getMax());
        out.floats(Frames.of(List.of(centre), centre.length).values());
        out.floats(
            Residual.through(members.stream().map(point -> residuals.get(point.number())).toList())
                .lines()
                .values());
      }
    }
  }
}
