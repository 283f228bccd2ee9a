/** Traits for JPA entities. Their fields live in each entity's generated superclass. */
@NullMarked
package dev.dovetail.frameworks.shop.entity;

import org.jspecify.annotations.NullMarked;
