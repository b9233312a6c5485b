package dev.locus.admission;

import dev.locus.admission.Room.Use;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of the {@link Room}.
 *
 * @param growing the lease that is to have this size in place of its present one, if there is one
 */
record Demand(Caller owner, Use use, Lease.@Nullable Account growing) {}
