package dev.dovetail.frameworks.shop;

import dev.dovetail.frameworks.shop.route.Rows;

interface Products extends Rows<Product> {}
