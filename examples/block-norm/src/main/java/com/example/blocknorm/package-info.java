/** A Gatepoint plugin: travel along a few given directions, with its gate finder. */
@NullMarked
package com.example.blocknorm;

import org.jspecify.annotations.NullMarked;
