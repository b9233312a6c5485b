/** Who may call, and from where. */
@NullMarked
package dev.locus.web.security;

import org.jspecify.annotations.NullMarked;
