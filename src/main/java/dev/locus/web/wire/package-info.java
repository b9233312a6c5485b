/** What requests and answers look like. The OpenAPI schemas are generated from these records. */
@NullMarked
package dev.locus.web.wire;

import org.jspecify.annotations.NullMarked;
