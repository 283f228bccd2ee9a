package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Gives a layer a field for the part below it, as a decorator has, which saves a load on each step.
 * Only a part that is made earlier can be held so.
 */
final class LayerLinks {
  private LayerLinks() {}

  /** Adds the fields to the layer's class, and gives their parts. */
  static Set<Part> addTo(
      TypeSpec.Builder type,
      Layout layout,
      HeldPart.Subclassed layer,
      CodeBlock whole,
      TypeNames types) {
    Set<Part> linked = new HashSet<>();
    for (Definition definition : layer.definitions()) {
      if (definition.purpose() != Definition.Purpose.BELOW) {
        continue;
      }
      Optional<Value> receiver = definition.forwardedCall().map(Call::receiver);
      for (HeldPart below : layout.plan().objects()) {
        Part part = below.part();
        if (receiver.orElse(null) instanceof Value.PartObject object
            && object.part().equals(part)
            && part.id() < layer.part().id()
            && !layout.isShared(part)
            && linked.add(part)) {
          String name = layout.field(part).orElseThrow();
          type.addField(
              FieldSpec.builder(
                      Constructor.fieldType(layout, below, types),
                      name,
                      Modifier.PRIVATE,
                      Modifier.FINAL)
                  .initializer("$L.$N", whole, name)
                  .build());
        }
      }
    }
    return linked;
  }

  /** The field is still null while the trait's own constructor runs. */
  static CodeBlock read(String field, CodeBlock throughWhole) {
    return CodeBlock.of("(this.$1N != null ? this.$1N : $2L)", field, throughWhole);
  }
}
