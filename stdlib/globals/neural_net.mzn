include "fzn_neural_net.mzn";

/** The activation functions of `neural_net`. */
set of int: NEURON_TYPE = 1..4;

/** The activation `max(0, x)`. */
int: NT_RELU = 1;

/** The activation that is 1 if `x >= 0`, and 0 otherwise. */
int: NT_STEP = 2;

/** The activation `x`. */
int: NT_LINEAR = 3;

/** The activation `ln(1 + exp(x))`. */
int: NT_SOFTPLUS = 4;

/**
 * A feed-forward network maps `inputs` to `outputs`, which are the values of the neurons `input_id` and `output_id`.
 * Each other neuron `n` applies `neuron_type` (by default `NT_RELU`) to `bias[n]` plus the weighted values of its
 * parents. Its edges start at `first_edge[n]`, and each has an `edge_weight` and an `edge_parent`.
 */
predicate neural_net(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge, NEURON_TYPE: neuron_type
) =
  assert(index_set(inputs) = index_set(input_id), "neural_net: `inputs` and `input_id` must have the same index set") /\
  assert(index_set(outputs) = index_set(output_id),
    "neural_net: `outputs` and `output_id` must have the same index set") /\
  assert(index_set(edge_weight) = index_set(edge_parent),
    "neural_net: `edge_weight` and `edge_parent` must have the same index set") /\
  assert(index_set(bias) = index_set(first_edge) /\ mincreasing(first_edge),
    "neural_net: `first_edge` must have the index set of `bias`, and never decrease") /\
  fzn_neural_net(inputs, input_id, outputs, output_id, bias, edge_weight, edge_parent, first_edge, neuron_type);

predicate neural_net(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge
) =
  neural_net(inputs, input_id, outputs, output_id, bias, edge_weight, edge_parent, first_edge, NT_RELU);

/** Whether the elements of `x` never decrease. */
test mincreasing(array[int] of int: x) = forall(i in index_set(x) where i > min(index_set(x)))(x[i - 1] <= x[i]);
