% Random values, drawn while the model compiles. The same seed gives the same values.

/** A value from `lowerbound` to `upperbound`, or a member of `S`, with each equally likely. */
function float: uniform(float: lowerbound, float: upperbound);
function int: uniform(int: lowerbound, int: upperbound);
function int: uniform(set of int: S);

/** True with probability `p`. */
test bernoulli(float: p);

/** The number of successes in `t` trials that each succeed with probability `p`. */
function int: binomial(int: t, float: p);

/** The position, from 0, of an element of `weights`, drawn in proportion to its size. */
function int: discrete_distribution(array [int] of int: weights);

/** A count from the Poisson distribution with this mean. */
function int: poisson(float: mean);
function int: poisson(int: mean);

/** A value from the normal distribution with this mean and standard deviation. */
function float: normal(float: mean, float: std);
function float: normal(int: mean, float: std);

/** A value whose natural logarithm is normally distributed, with this mean and standard deviation. */
function float: lognormal(float: mean, float: std);
function float: lognormal(int: mean, float: std);

/** A value from the exponential distribution with rate `lambda`. */
function float: exponential(int: lambda);
function float: exponential(float: lambda);

/** A value from the gamma distribution with shape `alpha` and scale `beta`. */
function float: gamma(float: alpha, float: beta);
function float: gamma(int: alpha, float: beta);

/** A value from the Weibull distribution with this shape and scale. */
function float: weibull(float: shape, float: scale);
function float: weibull(int: shape, float: scale);

/** A value from the Cauchy distribution centred on `mean`, with this scale. */
function float: cauchy(float: mean, float: scale);
function float: cauchy(int: mean, float: scale);

/** A value from the chi-squared distribution with `n` degrees of freedom. */
function float: chisquared(int: n);
function float: chisquared(float: n);

/** A value from Fisher's F distribution with `d1` and `d2` degrees of freedom. */
function float: fdistribution(float: d1, float: d2);
function float: fdistribution(int: d1, int: d2);

/** A value from Student's t distribution with `n` degrees of freedom. */
function float: tdistribution(float: n);
function float: tdistribution(int: n);
