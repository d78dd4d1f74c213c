package com.acme;

/** The functions that the manual declares as externs. */
public final class Maths {
  private Maths() {}

  public static long isqrt(long n) {
    return (long) Math.sqrt(n);
  }
}
