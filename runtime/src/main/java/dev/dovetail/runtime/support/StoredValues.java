package dev.dovetail.runtime.support;

/** Guards the fields of {@code @Stored} values in generated code. */
public final class StoredValues {
  private StoredValues() {}

  /**
   * Returns the holder of a value, or throws {@link IllegalStateException} if it has none yet.
   *
   * @param <T> the generated class
   * @param holder the object that has the field
   * @param isSet whether the field has its first value
   * @param accessor the getter or the setter that is being called
   * @return the holder
   */
  public static <T> T ready(T holder, boolean isSet, String accessor) {
    if (!isSet) {
      throw tooSoon(accessor);
    }
    return holder;
  }

  private static IllegalStateException tooSoon(String accessor) {
    return new IllegalStateException(
        accessor
            + " is called before its stored value has a first one. Values are set in order, supertypes first; one with a body after the parts are made.");
  }
}
