/** Traits for REST controllers. Each brings some routes, for any entity. */
@NullMarked
package dev.dovetail.frameworks.shop.route;

import org.jspecify.annotations.NullMarked;
