function result = carrier_classical_quarter_wave_band(varargin)
%CARRIER_CLASSICAL_QUARTER_WAVE_BAND Inoue's stop band of a span with equal speeds whose ground wire is open at one end and earthed at the
%   other. Band `order`, from 0 to a million, peaks at 2 `order` + 1 quarter waves.
%   result = earthline.carrier_classical_quarter_wave_band(modes, length, order)
result = earthline.internal.gateway('carrier_classical_quarter_wave_band', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
