/** A Spring Boot service whose entities and controllers are made of shared traits. */
@NullMarked
package dev.dovetail.frameworks.shop;

import org.jspecify.annotations.NullMarked;
