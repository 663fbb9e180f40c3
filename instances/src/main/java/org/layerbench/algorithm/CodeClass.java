package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.code.Code;
import org.layerbench.code.CodeForm;
import org.layerbench.network.Instance;
import org.layerbench.text.EnumWord;

/**
 * The codes among which a {@link Bound} holds (docs/model.md). Each class contains those after it,
 * as far as rates go.
 */
@API(status = STABLE)
public enum CodeClass {
  /**
   * Every linear code that decodes only where the algorithm may, and whose relays mix with generic
   * coefficients. A relay that chose them so as to eliminate a layer could do better.
   */
  ALL("all linear codes"),
  /** Codes whose source draws each symbol independently, so that it never sends one twice. */
  GENERIC("codes that send no symbol twice"),
  /** Codes made of paths, in which no receiver cancels a symbol that it cannot solve. */
  PATHS("codes made of paths"),
  /** Codes that mix only within groups of consecutive layers, each of which is decoded whole. */
  INTRA_LAYER("intra-layer codes"),
  /** Codes in which no node mixes, and the source mixes only within a layer. */
  ROUTING("routings");

  private final String codes;

  CodeClass(String codes) {
    this.codes = codes;
  }

  /**
   * The narrowest class that the form of a legal code shows it to be in. That is {@link #GENERIC}
   * if it mixes across groups of layers, whether or not it is made of paths.
   */
  @API(status = INTERNAL)
  public static CodeClass of(Instance instance, Code code) {
    var form = new CodeForm(instance, code);
    return form.isRouting() ? ROUTING : form.isIntraLayer() ? INTRA_LAYER : GENERIC;
  }

  /**
   * Whether this is routing or intra-layer coding. A bound among those says nothing of other codes,
   * and is the yardstick only of algorithms that keep to them.
   */
  @API(status = INTERNAL)
  public boolean isBaseline() {
    return INTRA_LAYER.contains(this);
  }

  /** Whether a claim among these codes must say so, because some linear code is not one of them. */
  public boolean isLimited() {
    return this != ALL;
  }

  /**
   * Whether every code that the checker accepts is one of these. Otherwise a code may beat a bound
   * among them although the bound is right.
   */
  public boolean containsEveryCheckedCode() {
    return this == ALL || this == GENERIC;
  }

  /** Whether these codes reach all the rates that the other class reaches. */
  public boolean contains(CodeClass other) {
    return compareTo(other) <= 0;
  }

  /** The class in a sentence, as in "among codes made of paths". */
  public String phrase() {
    return "among " + codes;
  }

  /** A claim with its scope, as in "optimal among codes made of paths"; unchanged for all codes. */
  public String qualify(String claim) {
    return isLimited() ? claim + " " + phrase() : claim;
  }

  /** The word in files and output. */
  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
