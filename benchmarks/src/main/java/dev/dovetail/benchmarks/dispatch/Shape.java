package dev.dovetail.benchmarks.dispatch;

/** A shape centred on the origin. Only the double visitor uses its methods. */
sealed interface Shape {
  int acceptAsOuter(DoubleVisitor visitor, Shape inner);

  int acceptAsInner(DoubleVisitor visitor, Circle outer);

  int acceptAsInner(DoubleVisitor visitor, Square outer);

  int acceptAsInner(DoubleVisitor visitor, Box outer);

  record Circle(int radius) implements Shape {
    @Override
    public int acceptAsOuter(DoubleVisitor visitor, Shape inner) {
      return inner.acceptAsInner(visitor, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Circle outer) {
      return visitor.visit(outer, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Square outer) {
      return visitor.visit(outer, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Box outer) {
      return visitor.visit(outer, this);
    }
  }

  record Square(int side) implements Shape {
    @Override
    public int acceptAsOuter(DoubleVisitor visitor, Shape inner) {
      return inner.acceptAsInner(visitor, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Circle outer) {
      return visitor.visit(outer, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Square outer) {
      return visitor.visit(outer, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Box outer) {
      return visitor.visit(outer, this);
    }
  }

  record Box(int width, int height) implements Shape {
    @Override
    public int acceptAsOuter(DoubleVisitor visitor, Shape inner) {
      return inner.acceptAsInner(visitor, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Circle outer) {
      return visitor.visit(outer, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Square outer) {
      return visitor.visit(outer, this);
    }

    @Override
    public int acceptAsInner(DoubleVisitor visitor, Box outer) {
      return visitor.visit(outer, this);
    }
  }
}
