% The solver library. A line that starts with two percent signs names the file for the lines after
% it. A predicate without a body reaches the FlatZinc reader; MiniZinc decomposes what is not here.

%% redefinitions.mzn
include "nosets.mzn";

% These are more specific than the set_search of nosets.mzn, so MiniZinc prefers them.
annotation idx_set_search(array[int] of var bool: members, ann: order, ann: choice);
annotation set_search(array[int] of var set of int: x, ann: order, ann: choice, ann: explore) =
  let {
    bool: downward = choice = indomain_max \/ choice = outdomain_max;
    bool: excludes = choice = outdomain_min \/ choice = outdomain_max;
  } in idx_set_search(
    [member | i in index_set(x) where not is_fixed(x[i]),
      member in if downward then reverse(set2bools(x[i])) else set2bools(x[i]) endif],
    input_order, if excludes then indomain_min else indomain_max endif);
annotation set_search(array[int] of var set of int: x, ann: order, ann: choice) =
  set_search(x, order, choice, complete);

predicate int_eq_imp(var int: x, var int: y, var bool: b);
predicate int_ne_imp(var int: x, var int: y, var bool: b);
predicate int_le_imp(var int: x, var int: y, var bool: b);
predicate int_lt_imp(var int: x, var int: y, var bool: b);
predicate int_lin_eq_imp(array[int] of int: a, array[int] of var int: x, int: c, var bool: b);
predicate int_lin_ne_imp(array[int] of int: a, array[int] of var int: x, int: c, var bool: b);
predicate int_lin_le_imp(array[int] of int: a, array[int] of var int: x, int: c, var bool: b);
predicate bool_eq_imp(var bool: x, var bool: y, var bool: b);
predicate bool_le_imp(var bool: x, var bool: y, var bool: b);
predicate bool_lt_imp(var bool: x, var bool: y, var bool: b);
predicate bool_and_imp(var bool: x, var bool: y, var bool: b);
predicate bool_or_imp(var bool: x, var bool: y, var bool: b);
predicate bool_xor_imp(var bool: x, var bool: y, var bool: b);
predicate bool_clause_imp(array[int] of var bool: x, array[int] of var bool: y, var bool: b);
predicate array_bool_and_imp(array[int] of var bool: x, var bool: b);
predicate array_bool_or_imp(array[int] of var bool: x, var bool: b);
predicate set_in_imp(var int: x, set of int: s, var bool: b);

%% redefinitions-2.0.mzn
predicate bool_clause_reif(array[int] of var bool: x, array[int] of var bool: y, var bool: b);
predicate array_int_maximum(var int: m, array[int] of var int: x);
predicate array_int_minimum(var int: m, array[int] of var int: x);

% Declared so that the standard library has its types; the reader refuses them by name.
predicate array_float_maximum(var float: m, array[int] of var float: x);
predicate array_float_minimum(var float: m, array[int] of var float: x);

%% redefinitions-2.0.2.mzn
predicate symmetry_breaking_constraint(var bool: b) =
  b;
predicate redundant_constraint(var bool: b) =
  b;

predicate idx_element(var int: i, array[int] of var int: x, var int: y, int: first);
predicate idx_bool_element(var int: i, array[int] of var bool: x, var bool: y, int: first);
predicate array_var_int_element_nonshifted(var int: i, array[int] of var int: x, var int: y) =
  idx_element(i, array1d(x), y, min(index_set(x)));
predicate array_var_bool_element_nonshifted(var int: i, array[int] of var bool: x, var bool: y) =
  idx_bool_element(i, array1d(x), y, min(index_set(x)));
predicate array_var_float_element_nonshifted(var int: i, array[int] of var float: x, var float: y) =
  array_var_float_element(i + 1 - min(index_set(x)), array1d(x), y);
predicate array_var_set_element_nonshifted(var int: i, array[int] of var set of int: x,
    var set of int: y) =
  array_var_set_element((i + 1 - min(index_set(x))) :: domain, array1d(x), y);

%% redefinitions-2.2.1.mzn
predicate int_pow_fixed(var int: x, int: y, var int: z);

%% fzn_all_different_int.mzn
predicate fzn_all_different_int(array[int] of var int: x);

%% fzn_alldifferent_except.mzn
predicate fzn_alldifferent_except(array[int] of var int: x, set of int: exempt);

%% fzn_alldifferent_except_0.mzn
predicate fzn_alldifferent_except_0(array[int] of var int: x);

%% fzn_all_equal_int.mzn
predicate fzn_all_equal_int(array[int] of var int: x);

%% fzn_among.mzn
predicate fzn_among(var int: n, array[int] of var int: x, set of int: s);

%% fzn_count_eq.mzn
predicate fzn_count_eq(array[int] of var int: x, var int: y, var int: n);

%% fzn_count_geq_par.mzn
predicate fzn_count_geq_par(array[int] of var int: x, int: y, int: n);

%% fzn_count_leq_par.mzn
predicate fzn_count_leq_par(array[int] of var int: x, int: y, int: n);

%% fzn_cumulative.mzn
predicate fzn_cumulative(array[int] of var int: s, array[int] of var int: d,
    array[int] of var int: r, var int: capacity);

%% fzn_decreasing_bool.mzn
predicate fzn_decreasing_bool(array[int] of var bool: x);

%% fzn_decreasing_int.mzn
predicate fzn_decreasing_int(array[int] of var int: x);

%% fzn_diffn.mzn
predicate fzn_diffn(array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
    array[int] of var int: dy);

%% fzn_diffn_nonstrict.mzn
predicate fzn_diffn_nonstrict(array[int] of var int: x, array[int] of var int: y,
    array[int] of var int: dx, array[int] of var int: dy);

%% fzn_disjunctive.mzn
predicate fzn_disjunctive(array[int] of var int: s, array[int] of var int: d);

%% fzn_disjunctive_strict.mzn
predicate fzn_disjunctive_strict(array[int] of var int: s, array[int] of var int: d);

%% fzn_global_cardinality.mzn
predicate fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover,
    array[int] of var int: counts);

%% fzn_global_cardinality_closed.mzn
predicate fzn_global_cardinality_closed(array[int] of var int: x, array[int] of int: cover,
    array[int] of var int: counts);

%% fzn_global_cardinality_low_up.mzn
predicate fzn_global_cardinality_low_up(array[int] of var int: x, array[int] of int: cover,
    array[int] of int: low, array[int] of int: up);

%% fzn_global_cardinality_low_up_closed.mzn
predicate fzn_global_cardinality_low_up_closed(array[int] of var int: x, array[int] of int: cover,
    array[int] of int: low, array[int] of int: up);

%% fzn_increasing_bool.mzn
predicate fzn_increasing_bool(array[int] of var bool: x);

%% fzn_increasing_int.mzn
predicate fzn_increasing_int(array[int] of var int: x);

%% fzn_lex_less_bool.mzn
predicate fzn_lex_less_bool(array[int] of var bool: x, array[int] of var bool: y);

%% fzn_lex_less_bool_reif.mzn
predicate fzn_lex_less_bool_reif(array[int] of var bool: x, array[int] of var bool: y, var bool: b);

%% fzn_lex_less_int.mzn
predicate fzn_lex_less_int(array[int] of var int: x, array[int] of var int: y);

%% fzn_lex_less_int_reif.mzn
predicate fzn_lex_less_int_reif(array[int] of var int: x, array[int] of var int: y, var bool: b);

%% fzn_lex_lesseq_bool.mzn
predicate fzn_lex_lesseq_bool(array[int] of var bool: x, array[int] of var bool: y);

%% fzn_lex_lesseq_bool_reif.mzn
predicate fzn_lex_lesseq_bool_reif(array[int] of var bool: x, array[int] of var bool: y,
    var bool: b);

%% fzn_lex_lesseq_int.mzn
predicate fzn_lex_lesseq_int(array[int] of var int: x, array[int] of var int: y);

%% fzn_lex_lesseq_int_reif.mzn
predicate fzn_lex_lesseq_int_reif(array[int] of var int: x, array[int] of var int: y, var bool: b);

%% fzn_member_bool.mzn
predicate fzn_member_bool(array[int] of var bool: x, var bool: y);

%% fzn_member_int.mzn
predicate fzn_member_int(array[int] of var int: x, var int: y);

%% fzn_nvalue.mzn
predicate fzn_nvalue(var int: n, array[int] of var int: x);

%% fzn_value_precede_int.mzn
predicate fzn_value_precede_int(int: s, int: t, array[int] of var int: x);

%% fzn_value_precede_int_reif.mzn
predicate fzn_value_precede_int_reif(int: s, int: t, array[int] of var int: x, var bool: b);

%% fzn_value_precede_chain_int.mzn
predicate fzn_value_precede_chain_int(array[int] of int: values, array[int] of var int: x);

%% fzn_value_precede_chain_int_reif.mzn
predicate fzn_value_precede_chain_int_reif(array[int] of int: values, array[int] of var int: x,
    var bool: b);

%% fzn_count_gt_par.mzn
include "fzn_count_geq_par.mzn";
predicate fzn_count_gt_par(array[int] of var int: x, int: y, int: n) =
  fzn_count_geq_par(x, y, n - 1);

%% fzn_count_lt_par.mzn
include "fzn_count_leq_par.mzn";
predicate fzn_count_lt_par(array[int] of var int: x, int: y, int: n) =
  fzn_count_leq_par(x, y, n + 1);

%% fzn_count_geq.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_geq(array[int] of var int: x, var int: y, var int: n) =
  let { var 0..length(x): found } in fzn_count_eq(x, y, found) /\ n >= found;

%% fzn_count_gt.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_gt(array[int] of var int: x, var int: y, var int: n) =
  let { var 0..length(x): found } in fzn_count_eq(x, y, found) /\ n > found;

%% fzn_count_leq.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_leq(array[int] of var int: x, var int: y, var int: n) =
  let { var 0..length(x): found } in fzn_count_eq(x, y, found) /\ n <= found;

%% fzn_count_lt.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_lt(array[int] of var int: x, var int: y, var int: n) =
  let { var 0..length(x): found } in fzn_count_eq(x, y, found) /\ n < found;

%% idx_globals.mzn
function int: idx_first(set of int: indices) = if card(indices) = 0 then 1 else min(indices) endif;

predicate idx_bin_packing_load(array[int] of var int: load, array[int] of var int: bin,
    array[int] of int: weight, int: first);
predicate idx_inverse(array[int] of var int: f, int: f_first, array[int] of var int: g,
    int: g_first);
predicate idx_circuit(array[int] of var int: x, int: first);
predicate idx_circuit_reif(array[int] of var int: x, int: first, var bool: b);
predicate idx_subcircuit(array[int] of var int: x, int: first);
predicate idx_subcircuit_reif(array[int] of var int: x, int: first, var bool: b);
predicate idx_regular(array[int] of var int: x, int: states, int: symbols, array[int] of int: next,
    int: start, set of int: accepting);
predicate idx_regular_reif(array[int] of var int: x, int: states, int: symbols,
    array[int] of int: next, int: start, set of int: accepting, var bool: b);
predicate idx_table(array[int] of var int: x, array[int] of int: cells, int: rows);
predicate idx_table_reif(array[int] of var int: x, array[int] of int: cells, int: rows,
    var bool: b);

%% fzn_bin_packing_load.mzn
include "idx_globals.mzn";
predicate fzn_bin_packing_load(array[int] of var int: load, array[int] of var int: bin,
    array[int] of int: weight) =
  idx_bin_packing_load(load, bin, weight, idx_first(index_set(load)));

%% fzn_bin_packing_capa.mzn
include "idx_globals.mzn";
predicate fzn_bin_packing_capa(array[int] of int: capacity, array[int] of var int: bin,
    array[int] of int: weight) =
  let { array[index_set(capacity)] of var 0..sum(weight): load } in
  forall (k in index_set(capacity)) (load[k] <= capacity[k])
  /\ idx_bin_packing_load(load, bin, weight, idx_first(index_set(capacity)));

%% fzn_inverse.mzn
include "idx_globals.mzn";
predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
  idx_inverse(f, idx_first(index_set(f)), g, idx_first(index_set(g)));

%% fzn_circuit.mzn
include "idx_globals.mzn";
predicate fzn_circuit(array[int] of var int: x) =
  idx_circuit(x, idx_first(index_set(x)));

%% fzn_circuit_reif.mzn
include "idx_globals.mzn";
predicate fzn_circuit_reif(array[int] of var int: x, var bool: b) =
  idx_circuit_reif(x, idx_first(index_set(x)), b);

%% fzn_subcircuit.mzn
include "idx_globals.mzn";
predicate fzn_subcircuit(array[int] of var int: x) =
  idx_subcircuit(x, idx_first(index_set(x)));

%% fzn_subcircuit_reif.mzn
include "idx_globals.mzn";
predicate fzn_subcircuit_reif(array[int] of var int: x, var bool: b) =
  idx_subcircuit_reif(x, idx_first(index_set(x)), b);

%% fzn_regular.mzn
include "idx_globals.mzn";
predicate fzn_regular(array[int] of var int: x, int: states, int: symbols,
    array[int, int] of int: next, int: start, set of int: accepting) =
  idx_regular(x, states, symbols, array1d(next), start, accepting);

%% fzn_regular_reif.mzn
include "idx_globals.mzn";
predicate fzn_regular_reif(array[int] of var int: x, int: states, int: symbols,
    array[int, int] of int: next, int: start, set of int: accepting, var bool: b) =
  idx_regular_reif(x, states, symbols, array1d(next), start, accepting, b);

%% fzn_table_int.mzn
include "idx_globals.mzn";
predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: rows) =
  idx_table(x, array1d(rows), card(index_set_1of2(rows)));

%% fzn_table_int_reif.mzn
include "idx_globals.mzn";
predicate fzn_table_int_reif(array[int] of var int: x, array[int, int] of int: rows, var bool: b) =
  idx_table_reif(x, array1d(rows), card(index_set_1of2(rows)), b);

%% fzn_table_bool.mzn
include "idx_globals.mzn";
predicate fzn_table_bool(array[int] of var bool: x, array[int, int] of bool: rows) =
  idx_table(x, [bool2int(cell) | cell in rows], card(index_set_1of2(rows)));

%% fzn_table_bool_reif.mzn
include "idx_globals.mzn";
predicate fzn_table_bool_reif(array[int] of var bool: x, array[int, int] of bool: rows, var bool: b)
    =
  idx_table_reif(x, [bool2int(cell) | cell in rows], card(index_set_1of2(rows)), b);
