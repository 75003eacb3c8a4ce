package org.dualfield.formats;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The unfinished files of this process, which it removes if it is interrupted. */
final class TemporaryFiles {
  private static final Set<Path> OPEN = new HashSet<>();
  private static boolean hooked;
  private static boolean exiting;

  private TemporaryFiles() {}

  /** Creates a file with the permissions that any new file would get. */
  static synchronized FileChannel create(Path path) throws IOException {
    checkRunning();
    if (!hooked) {
      Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::removeAll));
      hooked = true;
    }
    var channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    OPEN.add(path);
    return channel;
  }

  static synchronized void move(Path path, Path target) throws IOException {
    checkRunning();
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    OPEN.remove(path);
  }

  static synchronized void remove(Path path) {
    if (OPEN.remove(path)) {
      path.toFile().delete();
    }
  }

  private static synchronized void removeAll() {
    exiting = true;
    List.copyOf(OPEN).forEach(TemporaryFiles::remove);
  }

  private static void checkRunning() throws IOException {
    if (exiting) {
      throw new IOException("interrupted");
    }
  }
}
