// Storage's own call of describe() reaches Metrics, whose size() comes from Storage.
assert new File(basedir, 'app/target/output.txt').readLines() == ['2 of 10 [a, b]']
