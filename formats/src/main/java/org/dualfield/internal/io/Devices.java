package org.dualfield.internal.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Tells outputs that cannot be replaced by moving a file into their place. */
public final class Devices {
  private Devices() {}

  /** Returns whether a path is a device or a pipe, which is written directly and gets no record. */
  public static boolean isDevice(Path path) {
    // /dev/stdout leads to a regular file when the shell redirects it, and is still not ours.
    Path absolute = path.toAbsolutePath().normalize();
    return Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc")
            .anyMatch(absolute::startsWith)
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }
}
