/** Labels, costs and warnings, computed from the centres that the user gets. */
@NullMarked
package dev.locus.solver.internal.result;

import org.jspecify.annotations.NullMarked;
