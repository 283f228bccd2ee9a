assert new File(basedir, 'target/output.txt').readLines() == [
  '7 from 3 nodes',
  '7 from 1 node',
  'dev.dovetail.runtime exports [dev.dovetail.runtime, dev.dovetail.runtime.support]',
  '[dev.dovetail, dev.dovetail.calculus, java.base, org.jspecify]',
  'foreign packages: []',
]
