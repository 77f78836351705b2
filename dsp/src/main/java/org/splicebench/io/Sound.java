package org.splicebench.io;

import java.util.Arrays;
import java.util.List;
import org.splicebench.signal.Audio;

/** The content of a sound file: its channels, and the bits per sample that it was stored with. */
public record Sound(List<Audio> channels, int bits) {
  public Sound {
    channels = List.copyOf(channels);
  }

  static Sound of(float[][] channels, int frames, int rate, int bits) {
    return new Sound(
        Arrays.stream(channels)
            .map(
                samples ->
                    new Audio(
                        samples.length == frames ? samples : Arrays.copyOf(samples, frames), rate))
            .toList(),
        bits);
  }

  /** The first channel, which is the one that is analysed and played. */
  public Audio speech() {
    return channels.get(0);
  }

  /** The largest absolute sample of any channel. */
  public double peak() {
    return channels.stream().mapToDouble(Audio::peak).max().orElse(0);
  }
}
