package org.splicebench.app.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.splicebench.Progress;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.io.DictionaryFile;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Synthesiser;

/** Opens the voice that a session or a command names. */
public record Voices(AnalysisCache cache, Catalogue catalogue) {
  /** Indexes the folder, or the sample voice if there is none. */
  public Corpus index(Optional<Path> folder, Progress progress) {
    return CorpusIndexer.index(folder.orElseGet(SampleVoice::folder), cache, progress);
  }

  public Synthesiser synthesiser(Corpus corpus, Optional<Path> dictionary) {
    return synthesiser(corpus, dictionary, Optional.empty(), Progress.NONE);
  }

  /** Indexes the folder of fusion units, if one is named. */
  public Synthesiser synthesiser(
      Corpus corpus, Optional<Path> dictionary, Optional<Path> fusionCorpus, Progress progress) {
    return new Synthesiser(
        corpus,
        dictionary.map(DictionaryFile::read).orElse(Map.of()),
        catalogue,
        fusionCorpus.isPresent() ? index(fusionCorpus, progress) : corpus);
  }
}
