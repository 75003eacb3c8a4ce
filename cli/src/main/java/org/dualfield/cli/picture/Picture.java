package org.dualfield.cli.picture;

/** Something that can be drawn; {@link PictureFormat} writes it. */
public abstract class Picture {
  Picture() {}

  /** Returns the width in units, which are an SVG's pixels. */
  abstract int width();

  abstract int height();

  /** Returns a few words for a reader who cannot see the picture. */
  abstract String description();

  abstract void paint(Canvas canvas);
}
