/** Turns every failure into an RFC 9457 problem document. */
@NullMarked
package dev.locus.web.problem;

import org.jspecify.annotations.NullMarked;
