package io.gatepoint.api;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Finds the Vector API kernel, which can load only if the JVM was given the incubator module. */
final class VectorSupport {
  private static final @Nullable Constructor<? extends Powers> KERNEL = findKernel();

  private VectorSupport() {}

  private static @Nullable Constructor<? extends Powers> findKernel() {
    Module vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").orElse(null);
    if (vectors == null) {
      return null;
    }
    // A "requires" would make the compiler warn everyone who depends on this module.
    VectorSupport.class.getModule().addReads(vectors);
    try {
      Class<?> kernel = Class.forName(VectorSupport.class.getPackageName() + ".VectorPowers");
      boolean pays = (boolean) kernel.getDeclaredMethod("pays").invoke(null);
      return pays ? kernel.asSubclass(Powers.class).getDeclaredConstructor(FixedPower.class) : null;
    } catch (ReflectiveOperationException | LinkageError incompatible) {
      return null;
    }
  }

  /** Returns the vector twin of a scalar kernel, or that kernel itself where there is none. */
  static Powers fastest(FixedPower scalar) {
    try {
      return KERNEL == null ? scalar : KERNEL.newInstance(scalar);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The vector kernel was found but cannot be made.", e);
    }
  }
}
