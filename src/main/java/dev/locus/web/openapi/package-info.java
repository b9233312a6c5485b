/** The parts of the OpenAPI document that no single controller or record decides. */
@NullMarked
package dev.locus.web.openapi;

import org.jspecify.annotations.NullMarked;
