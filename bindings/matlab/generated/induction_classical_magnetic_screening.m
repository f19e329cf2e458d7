function result = induction_classical_magnetic_screening(varargin)
%INDUCTION_CLASSICAL_MAGNETIC_SCREENING Magnetic screening by a wire that is earthed at both ends (eqs. 3.17 and 3.90), from impedances in
%   ohm/m. `earths` is the sum of its two earths in ohm. For wires that go on for ever it is twice their
%   surge impedance (eq. 3.95).
%   result = earthline.induction_classical_magnetic_screening(source_victim, source_screen, victim_screen,
%   screen, earths, length)
result = earthline.internal.gateway('induction_classical_magnetic_screening', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
