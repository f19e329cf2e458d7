function result = rod_classical_row(varargin)
%ROD_CLASSICAL_ROW The resistance of a row by one of the Row formulas, ohm.
%   result = earthline.rod_classical_row(formula, resistivity, radius, length, count, spacing)
%   `formula` is 'equipotential', 'equal_current', 'sunde_series' or 'sunde'.
result = earthline.internal.gateway('rod_classical_row', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
