package dev.dovetail.processor.plan;

import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.read.Site;
import dev.dovetail.processor.read.Vantage;
import java.util.List;

/** What every step of planning one annotated class works with. */
record Context(MirrorClass host, Calculus calculus, Vantage vantage, Findings findings) {
  static Context of(MirrorClass host, JavaModel java, Findings findings) {
    Vantage vantage = new Vantage(host);
    return new Context(host, new Calculus(java, vantage::canCall), vantage, findings);
  }

  Hierarchy hierarchy() {
    return calculus.hierarchy();
  }

  List<Method> members(JavaType type) {
    return calculus.java().members().of(type);
  }

  /** Where a fault about the method stands: on it if the host declares it, else on the host. */
  Site siteFor(Method method) {
    return method.owner().equals(host) ? host.site(method) : host.site();
  }
}
