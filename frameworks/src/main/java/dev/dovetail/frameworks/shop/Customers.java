package dev.dovetail.frameworks.shop;

import dev.dovetail.frameworks.shop.route.Rows;

interface Customers extends Rows<Customer> {}
