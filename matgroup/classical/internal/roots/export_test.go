package roots

// RelatorsWith lets the tests of small groups use the cycle.
var RelatorsWith = (*Rewriter).relators
