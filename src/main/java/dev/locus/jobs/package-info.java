/** The life of jobs and stored datasets: queue, run, wait, cancel, expire. */
@NullMarked
package dev.locus.jobs;

import org.jspecify.annotations.NullMarked;
