% One variable for the value of each neuron.

include "neural_net.mzn";

predicate fzn_neural_net(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge, NEURON_TYPE: neuron_type
) =
  let {
    array[int] of var float: value =
      mzn_neuron_values(inputs, input_id, bias, edge_weight, edge_parent, first_edge, neuron_type);
  } in forall(i in index_set(outputs))(outputs[i] = value[output_id[i]]);

function array[int] of var float: mzn_neuron_values(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of float: bias,
  array[int] of float: edge_weight, array[int] of int: edge_parent, array[int] of int: first_edge,
  NEURON_TYPE: neuron_type
) :: promise_total =
  let {
    array[index_set(bias)] of var float: value;
    constraint forall(i in index_set(inputs))(value[input_id[i]] = inputs[i]);
    constraint forall(n in index_set(bias) diff array2set(input_id))(
      let {
        int: last = if n + 1 in index_set(first_edge) then first_edge[n + 1] - 1 else max(index_set(edge_weight)) endif;
        array[int] of var float: parents = [value[edge_parent[e]] | e in first_edge[n]..last];
        array[int] of float: weights = [edge_weight[e] | e in first_edge[n]..last];
      } in
        value[n] =
          if neuron_type = NT_RELU then neuron_relu(parents, weights, bias[n])
          elseif neuron_type = NT_STEP then neuron_step(parents, weights, bias[n])
          elseif neuron_type = NT_LINEAR then neuron_linear(parents, weights, bias[n])
          else neuron_softplus(parents, weights, bias[n])
          endif
    );
  } in value;

function var float: neuron_linear(array[int] of var float: inputs, array[int] of float: weight, float: bias) =
  bias + sum(i in index_set(inputs))(weight[i] * inputs[i]);

function var float: neuron_relu(array[int] of var float: inputs, array[int] of float: weight, float: bias) =
  max(0.0, neuron_linear(inputs, weight, bias));

function var float: neuron_step(array[int] of var float: inputs, array[int] of float: weight, float: bias) =
  bool2float(neuron_linear(inputs, weight, bias) >= 0.0);

function var float: neuron_softplus(array[int] of var float: inputs, array[int] of float: weight, float: bias) =
  ln(1.0 + exp(neuron_linear(inputs, weight, bias)));
