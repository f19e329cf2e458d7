function result = induction_classical_electrostatic_voltage(varargin)
%INDUCTION_CLASSICAL_ELECTROSTATIC_VOLTAGE The voltage of an insulated wire beside a contact wire and its messenger, V (eq. 6.1). `screening` is
%   0.7 for trees within 3 m, 0.75 for an earth wire above, 0.9 for a return wire, or their product.
%   result = earthline.induction_classical_electrostatic_voltage(voltage, source_height, height, separation,
%   screening)
result = earthline.internal.gateway('induction_classical_electrostatic_voltage', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
