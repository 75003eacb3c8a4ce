import org.jspecify.annotations.NullMarked;

/** Graphs and lattices, and the exceptions that every Dualfield module throws. */
@NullMarked
module org.dualfield.lattices {
  requires static transitive org.jspecify;

  exports org.dualfield;
  exports org.dualfield.lattice;
}
