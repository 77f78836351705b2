package org.splicebench.vocoder;

/** The frequency response of an envelope's inverse filter A(z). */
final class Response {
  /** A complex number. */
  record Value(double real, double imaginary) {
    double squared() {
      return real * real + imaginary * imaginary;
    }

    Value over(Value other) {
      double size = other.squared();
      return new Value(
          (real * other.real + imaginary * other.imaginary) / size,
          (imaginary * other.real - real * other.imaginary) / size);
    }
  }

  private final double[] a;

  Response(Envelope envelope) {
    a = envelope.filter().coefficients();
  }

  Value inverseAt(double radians) {
    return inverseAt(Math.cos(radians), Math.sin(radians));
  }

  Value inverseAt(double cos, double sin) {
    double re = 0;
    double im = 0;
    for (int i = a.length - 1; i >= 0; i--) {
      double turned = re * cos + im * sin + a[i];
      im = im * cos - re * sin;
      re = turned;
    }
    return new Value(re, im);
  }
}
