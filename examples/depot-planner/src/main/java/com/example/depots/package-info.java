/** A small logistics application that embeds Gatepoint. */
@NullMarked
package com.example.depots;

import org.jspecify.annotations.NullMarked;
