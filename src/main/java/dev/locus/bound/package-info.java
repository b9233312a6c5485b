/** Lower bounds on the optimum of squared distances to the nearest centre. */
@NullMarked
package dev.locus.bound;

import org.jspecify.annotations.NullMarked;
