package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import java.util.Arrays;

/** A site and the points that it serves, each with its distance and that distance's slopes. */
final class Cluster {
  double x;
  double y;

  /** Whether it is an existing site, which never moves. */
  boolean isFixed;

  /** Whether it has moved since its points, and its neighbours', were last reassigned. */
  boolean hasMoved;

  /** Whether a step might still lower its cost. */
  boolean isUnsettled;

  int size;
  int[] points = new int[0];
  double[] distances = new double[0];
  double[] slopeX = new double[0];
  double[] slopeY = new double[0];

  /** The sum of weight × distance, as of the last {@link #summarise}. */
  double cost;

  double farthest;

  Cluster copy() {
    Cluster copy = new Cluster();
    copy.copyFrom(this);
    return copy;
  }

  void copyFrom(Cluster other) {
    x = other.x;
    y = other.y;
    isFixed = other.isFixed;
    hasMoved = other.hasMoved;
    isUnsettled = other.isUnsettled;
    cost = other.cost;
    farthest = other.farthest;
    size = other.size;
    makeRoom(size);
    System.arraycopy(other.points, 0, points, 0, size);
    setTrips(other.distances, other.slopeX, other.slopeY);
  }

  /** Moves the site, given its points' trips to the new place. */
  void moveTo(double newX, double newY, Legs trips) {
    x = newX;
    y = newY;
    hasMoved = true;
    setTrips(trips.length(), trips.gradientX(), trips.gradientY());
  }

  private void setTrips(double[] newDistances, double[] newSlopeX, double[] newSlopeY) {
    System.arraycopy(newDistances, 0, distances, 0, size);
    System.arraycopy(newSlopeX, 0, slopeX, 0, size);
    System.arraycopy(newSlopeY, 0, slopeY, 0, size);
  }

  /** Adds another cluster's member, with the trip that it has there. */
  void add(Cluster from, int member) {
    makeRoom(size + 1);
    put(size++, from, member);
  }

  /** Adds a point whose trip is yet to be measured. */
  void add(int point) {
    makeRoom(size + 1);
    points[size++] = point;
  }

  /** Removes a member, whose place the last one takes. */
  void remove(int member) {
    put(member, this, --size);
  }

  private void put(int at, Cluster from, int member) {
    points[at] = from.points[member];
    distances[at] = from.distances[member];
    slopeX[at] = from.slopeX[member];
    slopeY[at] = from.slopeY[member];
  }

  private void makeRoom(int needed) {
    if (needed > points.length) {
      int room = needed + needed / 4 + 8;
      points = Arrays.copyOf(points, room);
      distances = Arrays.copyOf(distances, room);
      slopeX = Arrays.copyOf(slopeX, room);
      slopeY = Arrays.copyOf(slopeY, room);
    }
  }

  void summarise(Demand demand) {
    double sum = 0;
    double most = 0;
    for (int k = 0; k < size; k++) {
      sum += demand.weight(points[k]) * distances[k];
      if (distances[k] > most) {
        most = distances[k];
      }
    }
    cost = sum;
    farthest = most;
  }

  Point place() {
    return new Point(x, y);
  }

  double squaredDistanceTo(double otherX, double otherY) {
    return (x - otherX) * (x - otherX) + (y - otherY) * (y - otherY);
  }
}
