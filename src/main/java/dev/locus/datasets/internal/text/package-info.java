/** CSV and other tables whose fields are parted by a delimiter. */
@NullMarked
package dev.locus.datasets.internal.text;

import org.jspecify.annotations.NullMarked;
