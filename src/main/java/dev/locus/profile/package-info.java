/** Says what sets each cluster apart, in the input's units. {@link dev.locus.profile.Profiler} is the entrance. */
@NullMarked
package dev.locus.profile;

import org.jspecify.annotations.NullMarked;
