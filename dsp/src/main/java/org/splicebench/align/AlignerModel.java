package org.splicebench.align;

import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.ModelReader;
import org.splicebench.io.ModelWriter;
import org.splicebench.io.TextFile;
import org.splicebench.learn.Features;
import org.splicebench.learn.HmmSet;
import org.splicebench.learn.HmmText;
import org.splicebench.phonetics.Notation;

/** A trained aligner, which can be saved and used on other recordings. */
public final class AlignerModel {
  public static final String EXTENSION = "aligner";
  private static final String KIND = "splicebench-aligner";
  private static final int FORMAT = 1;

  final Notation notation;
  final HmmSet hmms;

  /** The mean cepstrum of its speakers. */
  final double[] centre;

  final Shifts shifts;
  private final String origin;

  AlignerModel(String origin, Notation notation, HmmSet hmms, double[] centre, Shifts shifts) {
    this.origin = origin;
    this.notation = notation;
    this.hmms = hmms;
    this.centre = centre;
    this.shifts = shifts;
  }

  private static final class Sample {
    static final AlignerModel MODEL =
        parse(
            Path.of("english." + EXTENSION),
            TextFile.resource(AlignerModel.class, "english." + EXTENSION));
  }

  /** The model of the sample voice, for American English in ARPAbet. */
  public static AlignerModel sample() {
    return Sample.MODEL;
  }

  public static AlignerModel read(Path file) {
    return parse(file, TextFile.read(file));
  }

  /** Whether its phones are ARPAbet. */
  public boolean english() {
    return notation == Notation.ARPABET;
  }

  /** What it was trained on. */
  public String origin() {
    return origin;
  }

  public void write(Path file) {
    ModelWriter out =
        new ModelWriter(KIND, FORMAT)
            .line("origin", origin)
            .line("notation", notation.name())
            .line("centre", centre);
    HmmText.write(out, hmms);
    shifts.terms().forEach((key, seconds) -> out.line("shift", key, seconds));
    AtomicFile.write(file, out.text());
  }

  private static AlignerModel parse(Path file, String text) {
    ModelReader in = new ModelReader(file, text, KIND, FORMAT);
    String origin = in.expect("origin").text(0);
    Notation notation = in.expect("notation").choice(0, Notation.values());
    double[] centre = in.expect("centre").numbers(0, Features.STATICS);
    HmmSet hmms = HmmText.read(in, Features.WIDTH);
    SortedMap<String, Double> terms = new TreeMap<>();
    while (in.next("shift")) {
      terms.put(in.text(0), in.number(1));
    }
    in.expect("end");
    if (!hmms.has(Script.PAUSE)) {
      throw in.fault("there is no model of the pause");
    }
    return new AlignerModel(origin, notation, hmms, centre, new Shifts(terms));
  }
}
