/** What the page at {@code /} needs of the API. The page itself is in {@code resources/static}. */
@NullMarked
package dev.locus.web.page;

import org.jspecify.annotations.NullMarked;
