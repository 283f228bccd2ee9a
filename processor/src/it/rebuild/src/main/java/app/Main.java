package app;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(new ComposedPerson().greet());
  }
}
