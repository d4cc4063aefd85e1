package io.gatepoint.io.files;

import java.util.List;
import java.util.Set;

/** The usual names of columns, as {@link Column#key} spells them. */
final class Vocabulary {
  static final Set<String> LONGITUDE =
      words(
          "lon lng long longitude longitud longitudine langengrad laengengrad intptlon intptlong");
  static final Set<String> LATITUDE = words("lat latitude latitud latitudine breitengrad intptlat");
  static final Set<String> X = words("x easting east xcoord coordx utmx rechtswert");
  static final Set<String> Y = words("y northing north ycoord coordy utmy hochwert");

  /** Words that make a column the weight wherever they stand in its name. */
  static final Set<String> WEIGHT =
      words("weight weights demand peso demanda gewicht bedarf poids demande");

  /** Names that make a column the weight if no other is. */
  static final Set<String> AMOUNT =
      words("w wt volume quantity qty orders population pop poblacion cantidad menge");

  static final Set<String> NAME = words("name nombre nom");

  /** In order of preference. */
  static final List<Set<String>> ID =
      List.of(words("id"), NAME, words("label customer client cliente code point"));

  /** What else the column that names a site may be called. */
  static final Set<String> SITE = words("site depot facility warehouse hub plant store branch");

  static final Set<String> ORIGIN = words("from start origin orig pickup source origen o 1");
  static final Set<String> DESTINATION =
      words("to end destination dest dropoff drop target destino d 2");
  static final Set<String> DISTANCE =
      words("distance dist distancia driven km kilometres kilometers mi miles mileage");
  static final Set<String> DURATION =
      words("duration minutes seconds hours traveltime triptime drivetime");
  static final Set<String> MILES = words("mi mile miles");
  static final Set<String> METRES = words("m metres meters");
  static final Set<String> KILOMETRES = words("km kilometres kilometers");

  static final Set<String> TOTAL = words("total totals subtotal sum suma summe gesamt somme");

  private Vocabulary() {}

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
