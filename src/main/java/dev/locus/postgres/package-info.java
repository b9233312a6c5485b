/** The store and the queue that replicas share under the profile {@code postgres}. */
@NullMarked
package dev.locus.postgres;

import org.jspecify.annotations.NullMarked;
