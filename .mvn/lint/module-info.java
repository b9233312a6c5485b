// The lint profile reads this in place of the JDK's own descriptor. That one is marked as incubating, which draws a
// warning that javac 17 cannot silence, and lint fails on any warning.
module jdk.incubator.vector {
    exports jdk.incubator.vector;
}
