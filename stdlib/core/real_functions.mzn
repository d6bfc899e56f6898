% Roots, exponentials, logarithms and trigonometry. An argument outside a function's domain is an error for a parameter,
% and makes the result undefined for a variable. An absent argument gives an absent result.

/** The logarithm of `y` to base `x`. */
function float: log(float: x, float: y);

/** The square root of `x`, which must not be negative. */
function float: sqrt(float: x);
function var float: sqrt(var float: x);
function opt float: sqrt(opt float: x);
function var opt float: sqrt(var opt float: x) = mzn_present_if(occurs(x), sqrt(x default 0.0));

/** The number e to the power `x`. */
function float: exp(float: x);
function var float: exp(var float: x);
function opt float: exp(opt float: x);
function var opt float: exp(var opt float: x) = mzn_present_if(occurs(x), exp(x default 0.0));

/** The natural logarithm of `x`, which must be positive. */
function float: ln(float: x);
function var float: ln(var float: x);
function opt float: ln(opt float: x);
function var opt float: ln(var opt float: x) = mzn_present_if(occurs(x), ln(x default 1.0));

/** The logarithm to base 2 of `x`, which must be positive. */
function float: log2(float: x);
function var float: log2(var float: x);
function opt float: log2(opt float: x);
function var opt float: log2(var opt float: x) = mzn_present_if(occurs(x), log2(x default 1.0));

/** The logarithm to base 10 of `x`, which must be positive. */
function float: log10(float: x);
function var float: log10(var float: x);
function opt float: log10(opt float: x);
function var opt float: log10(var opt float: x) = mzn_present_if(occurs(x), log10(x default 1.0));

/** The sine of `x` radians. */
function float: sin(float: x);
function var float: sin(var float: x);
function opt float: sin(opt float: x);
function var opt float: sin(var opt float: x) = mzn_present_if(occurs(x), sin(x default 0.0));

/** The cosine of `x` radians. */
function float: cos(float: x);
function var float: cos(var float: x);
function opt float: cos(opt float: x);
function var opt float: cos(var opt float: x) = mzn_present_if(occurs(x), cos(x default 0.0));

/** The tangent of `x` radians. */
function float: tan(float: x);
function var float: tan(var float: x);
function opt float: tan(opt float: x);
function var opt float: tan(var opt float: x) = mzn_present_if(occurs(x), tan(x default 0.0));

/** The angle whose sine is `x`, which must be from -1 to 1. */
function float: asin(float: x);
function var float: asin(var float: x);
function opt float: asin(opt float: x);
function var opt float: asin(var opt float: x) = mzn_present_if(occurs(x), asin(x default 0.0));

/** The angle whose cosine is `x`, which must be from -1 to 1. */
function float: acos(float: x);
function var float: acos(var float: x);
function opt float: acos(opt float: x);
function var opt float: acos(var opt float: x) = mzn_present_if(occurs(x), acos(x default 0.0));

/** The angle whose tangent is `x`. */
function float: atan(float: x);
function var float: atan(var float: x);
function opt float: atan(opt float: x);
function var opt float: atan(var opt float: x) = mzn_present_if(occurs(x), atan(x default 0.0));

/** The hyperbolic sine of `x`. */
function float: sinh(float: x);
function var float: sinh(var float: x);
function opt float: sinh(opt float: x);
function var opt float: sinh(var opt float: x) = mzn_present_if(occurs(x), sinh(x default 0.0));

/** The hyperbolic cosine of `x`. */
function float: cosh(float: x);
function var float: cosh(var float: x);
function opt float: cosh(opt float: x);
function var opt float: cosh(var opt float: x) = mzn_present_if(occurs(x), cosh(x default 0.0));

/** The hyperbolic tangent of `x`. */
function float: tanh(float: x);
function var float: tanh(var float: x);
function opt float: tanh(opt float: x);
function var opt float: tanh(var opt float: x) = mzn_present_if(occurs(x), tanh(x default 0.0));

/** The inverse hyperbolic sine of `x`. */
function float: asinh(float: x);
function var float: asinh(var float: x);
function opt float: asinh(opt float: x);
function var opt float: asinh(var opt float: x) = mzn_present_if(occurs(x), asinh(x default 0.0));

/** The inverse hyperbolic cosine of `x`, which must be at least 1. */
function float: acosh(float: x);
function var float: acosh(var float: x);
function opt float: acosh(opt float: x);
function var opt float: acosh(var opt float: x) = mzn_present_if(occurs(x), acosh(x default 1.0));

/** The inverse hyperbolic tangent of `x`, which must be strictly between -1 and 1. */
function float: atanh(float: x);
function var float: atanh(var float: x);
function opt float: atanh(opt float: x);
function var opt float: atanh(var opt float: x) = mzn_present_if(occurs(x), atanh(x default 0.0));
