/** The HTTP API: controllers, and the reading of requests. */
@NullMarked
package dev.locus.web;

import org.jspecify.annotations.NullMarked;
