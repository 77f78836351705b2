package org.splicebench.example;

import java.nio.file.Path;
import org.splicebench.Progress;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.io.WavWriter;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** The engine as a library. The arguments are a voice's folder, a sentence and a WAV file. */
public final class Speak {
  private Speak() {}

  public static void main(String[] args) {
    Corpus corpus = CorpusIndexer.index(Path.of(args[0]), AnalysisCache.standard(), Progress.NONE);
    Take take = Take.of("A", Prompt.text(args[1]));
    Synthesis said = new Synthesiser(corpus).synthesise(take, Progress.NONE);
    WavWriter.write(Path.of(args[2]), said.audio(), 16);
    System.out.println(said.artificialJoins().size() + " artificial joins");
  }
}
