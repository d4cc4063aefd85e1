/** Areas from and to JTS geometries, as PostGIS, Hibernate Spatial and GeoTools have them. */
@NullMarked
package io.gatepoint.jts;

import org.jspecify.annotations.NullMarked;
