package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.processor.declared.Access;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.Site;
import java.util.List;

/** What every step of planning one annotated class works with. */
public record Context(ClassDeclaration host, Calculus calculus, Access access, Findings findings) {
  public static Context of(ClassDeclaration host, JavaModel java, Findings findings) {
    if (host.suppresses("dovetail")) {
      findings.silenceWarnings();
    }
    Access access = host.access();
    return new Context(host, new Calculus(java, access::canCall), access, findings);
  }

  /** The same context, for work whose faults are reported elsewhere or do not count. */
  public Context withoutFindings() {
    return new Context(host, calculus, access, new Findings());
  }

  public Hierarchy hierarchy() {
    return calculus.hierarchy();
  }

  public List<Method> members(JavaType type) {
    return calculus.java().members().of(type);
  }

  /** Where a fault about the method stands: on it if the host declares it, else on the host. */
  public Site siteFor(Method method) {
    return method.owner().equals(host) ? host.site(method) : host.site();
  }

  /** The constructors of a signature, inherited ones too. */
  public List<Method> constructorsOf(JavaClass signature) {
    return Lists.filter(members(signature.type()), Method::needsBody);
  }
}
