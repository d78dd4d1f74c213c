package dev.indexical.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The version of this release, which the build writes into a resource. */
final class Version {
  private Version() {}

  static String get() {
    try (InputStream text = Objects.requireNonNull(Version.class.getResourceAsStream("version"))) {
      return new String(text.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
