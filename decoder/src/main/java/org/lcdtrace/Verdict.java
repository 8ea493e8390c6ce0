package org.lcdtrace;

/** What a capture proves. Only errors count; warnings do not. */
public enum Verdict {
    /** Every limit that could be measured is provably met, and the protocol has no error. */
    PASS,

    /** No error is proven, but the capture is too coarse or too short to rule one out. */
    INCONCLUSIVE,

    /** An error is proven. */
    FAIL
}
