function result = induction_classical_negative_feeder(varargin)
%INDUCTION_CLASSICAL_NEGATIVE_FEEDER A return wire bonded to the rails (eqs. 3.13 to 3.15), with `impedances` as for
%   `induction_classical_positive_feeder`.
%   result = earthline.induction_classical_negative_feeder(impedances)
%   `impedances` is 4 by 4.
result = earthline.internal.gateway('induction_classical_negative_feeder', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
