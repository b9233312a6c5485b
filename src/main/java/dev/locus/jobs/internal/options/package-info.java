/** The options of a job: each declared once, for requests, answers, OpenAPI and storage. */
@NullMarked
package dev.locus.jobs.internal.options;

import org.jspecify.annotations.NullMarked;
