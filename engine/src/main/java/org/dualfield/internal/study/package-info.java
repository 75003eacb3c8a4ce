/** The parts of a study: its noise, its blocks, and the folder that stores them. */
@NullMarked
package org.dualfield.internal.study;

import org.jspecify.annotations.NullMarked;
