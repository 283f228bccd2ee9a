package storage;

import dev.dovetail.Trait;
import java.util.ArrayList;
import java.util.List;

@Trait
public class Storage {
  private final List<String> items = new ArrayList<>();

  public void add(String item) {
    items.add(item);
  }

  public int size() {
    return items.size();
  }

  public String describe() {
    return "storage";
  }

  public String report() {
    return describe() + " " + items;
  }
}
