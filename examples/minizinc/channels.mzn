% Give each transmitter a channel, in as narrow a band as possible. The nearer two transmitters
% stand, the further apart their channels must be.
%
%   idx minizinc --install --with apart.idx
%   minizinc --solver idx -s channels.mzn -D "n=12; native=true"
include "apart.mzn";

int: n;
bool: native;  % false states the same constraint in MiniZinc alone

array[1..n] of int: east = [i * i * 7 mod 31 | i in 1..n];
array[1..n] of int: north = [i * 17 mod 29 | i in 1..n];
function int: gap(int: i, int: j) = 7 - (abs(east[i] - east[j]) + abs(north[i] - north[j])) div 4;

array[1..n] of var 0..6 * n: channel;
var 0..6 * n: band :: add_to_output = max(channel);

constraint forall(i, j in 1..n where i < j /\ gap(i, j) > 0)(
  if native then apart(channel[i], channel[j], gap(i, j))
  else abs(channel[i] - channel[j]) >= gap(i, j) endif);

solve :: int_search(channel, first_fail, indomain_min) minimize band;
