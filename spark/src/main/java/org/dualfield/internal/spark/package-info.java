/** A study's blocks as Spark's tasks. */
@NullMarked
package org.dualfield.internal.spark;

import org.jspecify.annotations.NullMarked;
