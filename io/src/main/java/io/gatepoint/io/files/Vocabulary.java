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

  /** Words that make a column something else than an amount, as in on_demand and weight_class. */
  static final Set<String> LABEL =
      words(
          "on is has flag type class category rank zone region date year code id no nr number fid"
              + " objectid index zip postcode postal phone");

  static final Set<String> NAME = words("name nombre nom");

  /** In order of preference. */
  static final List<Set<String>> ID =
      List.of(words("id"), NAME, words("label customer client cliente code point"));

  /** What else the column that names a site may be called. */
  static final Set<String> SITE = words("site depot facility warehouse hub plant store branch");

  /** What else the column that names a demand point may be called. */
  static final Set<String> CUSTOMER = words("customer client cliente kunde demand point");

  /** Words that make a column the id of whatever else it mentions, as in depot_code. */
  static final Set<String> KEY = words("id name code cod nr number");

  static final Set<String> CAPACITY =
      words("capacity capacidad capacidade capacite capacita kapazitat kapazitaet maxload");
  static final Set<String> COST =
      words(
          "cost costs fixedcost fixedcosts sitecost openingcost setupcost rent coste costo costefijo"
              + " custo cout kosten fixkosten");

  /** Words that make a column something else than a site's own cost or capacity. */
  static final Set<String> RATE =
      words("unit variable km mile transport handling centre center code id used min minimum");

  static final Set<String> ORIGIN = words("from start origin orig pickup source origen o 1");
  static final Set<String> DESTINATION =
      words("to end destination dest dropoff drop target destino d 2");
  static final Set<String> DISTANCE =
      words("distance dist distancia driven km kilometres kilometers mi miles mileage");
  static final Set<String> DURATION =
      words("duration minutes seconds hours traveltime triptime drivetime");

  /** What else a distance table may call its numbers. */
  static final Set<String> TRAVEL = words("length metres meters time min mins cost tiempo");

  static final Set<String> MILES = words("mi mile miles");
  static final Set<String> METRES = words("m metres meters");
  static final Set<String> KILOMETRES = words("km kilometres kilometers");

  static final Set<String> TOTAL = words("total totals subtotal sum suma summe gesamt somme");

  private Vocabulary() {}

  static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
