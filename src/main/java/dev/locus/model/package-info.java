/** The document in which a model is taken away. It needs nothing but the JDK and the project's own types. */
@NullMarked
package dev.locus.model;

import org.jspecify.annotations.NullMarked;
