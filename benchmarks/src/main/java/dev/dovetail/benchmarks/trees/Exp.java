package dev.dovetail.benchmarks.trees;

interface Exp extends Eval, Depth {}
