function result = induction_classical_positive_feeder(varargin)
%INDUCTION_CLASSICAL_POSITIVE_FEEDER A feeder in parallel with the contact wire (eqs. 3.5 to 3.7 and 3.12). `impedances` is the matrix of the
%   contact wire, the rails, the feeder and the victim, in that order.
%   result = earthline.induction_classical_positive_feeder(impedances)
%   `impedances` is 4 by 4.
result = earthline.internal.gateway('induction_classical_positive_feeder', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
