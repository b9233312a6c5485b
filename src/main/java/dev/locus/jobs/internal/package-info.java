/** What the packages of the service share about jobs, and do not offer to others. */
@NullMarked
package dev.locus.jobs.internal;

import org.jspecify.annotations.NullMarked;
