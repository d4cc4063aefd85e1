package com.example.released;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.calibration.Calibration;
import io.gatepoint.io.files.DemandFile;
import io.gatepoint.io.files.DemandReader;
import io.gatepoint.io.files.Source;
import io.gatepoint.io.files.TripReader;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Itinerary;
import io.gatepoint.io.geo.Placement;
import io.gatepoint.io.geo.Scenario;
import io.gatepoint.io.map.SiteMap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Uses only the API of release 0.1.0. Do not bring it up to date: it must go on working. */
public final class Main {
  private static final String CSV = "name,lon,lat\nwest,0,0\nmiddle,1,0\neast,3,0\n";

  public static void main(String[] args) throws IOException {
    Gatepoint gatepoint = Gatepoint.create();
    byte[] bytes = CSV.getBytes(StandardCharsets.UTF_8);
    DemandFile file =
        DemandReader.create().read(Source.of("towns", new ByteArrayInputStream(bytes)));
    Problem problem = Problem.of(file.demand(), Territory.uniform(Norm.lp(2)));
    Scenario scenario = Scenario.of(problem, file.coordinates());

    Answer best = scenario.solve(gatepoint);
    Placement today = scenario.at(gatepoint, new Point(0, 0));
    Itinerary route = best.placement().routes().get(2);
    print("%s at %.4f for %.3f km", best.status(), best.site().x(), best.cost());
    print("warnings %s", best.warnings());
    print("today %.3f km", today.cost());
    print("%s goes %.3f km", route.id(), route.distance());

    SiteMap map = SiteMap.of(best, gatepoint).withCurrent(today);
    StringWriter svg = new StringWriter();
    StringWriter geoJson = new StringWriter();
    map.writeSvg(svg);
    map.writeGeoJson(geoJson);
    print("svg %s", svg.toString().contains("</svg>"));
    print("geojson %s", geoJson.toString().contains("FeatureCollection"));

    Source trips = Source.of(Path.of(args[0]));
    LpNorm norm = Calibration.fit(TripReader.create().read(trips).trips()).norms().get(0);
    print("exponent %.1f", norm.exponent());
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
