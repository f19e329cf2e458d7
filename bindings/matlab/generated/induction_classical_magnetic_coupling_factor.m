function result = induction_classical_magnetic_coupling_factor(varargin)
%INDUCTION_CLASSICAL_MAGNETIC_COUPLING_FACTOR The EMF along a victim per volt of a DC railway's ripple, k_m (eqs. 3.9 to 3.11 and 7.2). `load` is the
%   impedance of the train and the substation, ohm, which are `length` apart.
%   result = earthline.induction_classical_magnetic_coupling_factor(coupling, loop_impedance, load, length)
result = earthline.internal.gateway('induction_classical_magnetic_coupling_factor', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
