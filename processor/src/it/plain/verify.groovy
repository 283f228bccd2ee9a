def lines = new File(basedir, 'target/output.txt').readLines()
assert lines.take(2) == ['Hello, Ada', 'Hello, Ada, 36']

// A user gets no library of ours but our own.
def classPath = lines.drop(2).collect { it.replaceFirst(/-\d.*\.jar$/, '') }
assert classPath.sort() == ['classes', 'dovetail-annotations', 'dovetail-calculus', 'dovetail-runtime']
