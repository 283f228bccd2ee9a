assert new File(basedir, 'target/before.txt').readLines() == ['Hello']
assert new File(basedir, 'target/after.txt').readLines() == ['Hello, Ada']
