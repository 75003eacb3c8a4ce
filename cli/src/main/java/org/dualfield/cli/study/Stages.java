package org.dualfield.cli.study;

import java.util.List;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Progress;
import org.dualfield.sample.ProgressListener;

/** Shows a study's set-up, and then its draws with the time left. */
final class Stages implements ProgressListener, AutoCloseable {
  private final Console console;
  private final List<String> opening;
  private Progress bar;
  private boolean drawing;

  /** The opening notices wait until every check has passed. */
  Stages(Console console, List<String> opening) {
    this.console = console;
    this.opening = opening;
    this.bar = console.progress("setting up", 0);
  }

  @Override
  public void update(long done, long total) {
    if (!drawing) {
      drawing = true;
      bar.close();
      console.notices(opening);
      bar = console.progress("drawing", total);
    }
    bar.stepTo(done);
  }

  @Override
  public void close() {
    bar.close();
  }
}
