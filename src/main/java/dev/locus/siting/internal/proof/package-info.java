/** Lower bounds for siting problems. It only proposes bids, so a fault in its optimiser can weaken a bound but not make it wrong. */
@NullMarked
package dev.locus.siting.internal.proof;

import org.jspecify.annotations.NullMarked;
