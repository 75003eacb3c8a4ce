package org.dualfield.cli.picture;

/** Where the sites of a graph go in a picture. */
interface Geometry {
  /** A lattice is stretched where it would be more than so many times as long as it is wide. */
  double THINNEST = 20;

  /** Returns the picture's height over its width. */
  double aspect();

  /** Lays the sites out on so many pixels, or on fewer that may be stretched to that size. */
  SiteMap map(int width, int height);

  /** Returns sentences that tell how to read a picture of so many pixels. */
  String caption(int width, int height);

  /** Writes any labels over a picture of so many units, whose corner is at the origin. */
  default void label(Canvas canvas, Pixels beneath, int width, int height) {}

  /** Returns the sentences that say where a picture departs from the true geometry. */
  static String caveats(boolean stretched, boolean sampled) {
    return (stretched ? " The short side is stretched." : "")
        + (sampled ? " Sites are smaller than pixels: each pixel shows one of them." : "");
  }
}
