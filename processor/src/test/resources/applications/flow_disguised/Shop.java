// An exception handler answers in the wrapper of the results.
// boot: 4
